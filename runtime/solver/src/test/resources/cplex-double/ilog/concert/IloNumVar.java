package ilog.concert;

public interface IloNumVar {
    void setLB(double lower) throws IloException;

    void setUB(double upper) throws IloException;
}
