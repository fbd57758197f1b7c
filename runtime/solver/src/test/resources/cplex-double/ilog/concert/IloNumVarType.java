package ilog.concert;

public class IloNumVarType {
    public static final IloNumVarType Float = new IloNumVarType();
    public static final IloNumVarType Int = new IloNumVarType();
    public static final IloNumVarType Bool = new IloNumVarType();
}
