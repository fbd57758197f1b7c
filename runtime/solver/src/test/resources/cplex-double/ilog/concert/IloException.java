package ilog.concert;

public class IloException extends Exception {
    public IloException(String message) {
        super(message);
    }
}
