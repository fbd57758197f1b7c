package ilog.concert;

public interface IloLPMatrix {
    int addRows(double[] lower, double[] upper, int[][] indexes, double[][] values) throws IloException;

    void setNZs(int[] rows, int[] columns, double[] values) throws IloException;

    IloRange getRange(int row) throws IloException;
}
