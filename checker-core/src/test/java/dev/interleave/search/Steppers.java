package dev.interleave.search;

import dev.interleave.codegen.Stepper;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;

/** Engines that a test can watch. */
final class Steppers {
    private Steppers() {}

    static Stepper beforeEachStep(Stepper real, Runnable action) {
        InvocationHandler watching = (proxy, method, arguments) -> {
            Object result = method.invoke(real, arguments);
            return result instanceof Stepper.Code code
                    ? (Stepper.Code) (state, thread, location) -> {
                        action.run();
                        return code.step(state, thread, location);
                    }
                    : result;
        };
        return (Stepper)
                Proxy.newProxyInstance(Steppers.class.getClassLoader(), new Class<?>[] {Stepper.class}, watching);
    }
}
