package ilog.concert;

public abstract class IloColumnArray {
    public abstract int getSize();
}
