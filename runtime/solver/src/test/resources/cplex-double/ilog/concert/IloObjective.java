package ilog.concert;

public interface IloObjective {}
