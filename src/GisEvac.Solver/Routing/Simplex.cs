using Google.OrTools.LinearSolver;
using LinearProgram = Google.OrTools.LinearSolver.Solver;

namespace GisEvac.Solver.Routing;

/// <summary>Solves a growing linear program with CLP, which unlike GLOP keeps its basis when rows and columns are both added.</summary>
internal static class Simplex
{
    // A solve cannot be interrupted, and one that takes this long has gone astray.
    private const int LongestMilliseconds = 20_000;

    public static LinearProgram NewProgram()
    {
        var program = LinearProgram.CreateSolver("CLP");
        program.SetTimeLimit(LongestMilliseconds);
        return program;
    }

    /// <param name="rowsWereAdded">New rows leave the previous basis dual feasible, and new columns primal feasible.</param>
    public static bool Solve(LinearProgram program, bool rowsWereAdded, CancellationToken stop) =>
        !stop.IsCancellationRequested
        && (Solve(program, rowsWereAdded, afresh: false)
        || (!stop.IsCancellationRequested && Solve(program, !rowsWereAdded, afresh: true)));

    private static bool Solve(LinearProgram program, bool dual, bool afresh)
    {
        using var parameters = new MPSolverParameters();
        var algorithm = dual ? MPSolverParameters.LpAlgorithmValues.DUAL : MPSolverParameters.LpAlgorithmValues.PRIMAL;
        parameters.SetIntegerParam(MPSolverParameters.IntegerParam.LP_ALGORITHM, (int)algorithm);
        parameters.SetIntegerParam(MPSolverParameters.IntegerParam.PRESOLVE, afresh ? 1 : 0);
        parameters.SetIntegerParam(MPSolverParameters.IntegerParam.INCREMENTALITY, afresh ? 0 : 1);
        return program.Solve(parameters) == LinearProgram.ResultStatus.OPTIMAL;
    }
}
