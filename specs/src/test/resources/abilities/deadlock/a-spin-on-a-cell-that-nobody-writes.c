// check => deadlock-freedom violated, termination violated, assertions holds
bool ready;
thread A { }
thread B { while (!ready); assert(false); }
