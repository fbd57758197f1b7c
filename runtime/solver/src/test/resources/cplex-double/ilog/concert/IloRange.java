package ilog.concert;

public interface IloRange {
    void setBounds(double lower, double upper) throws IloException;
}
