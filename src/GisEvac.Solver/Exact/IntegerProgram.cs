namespace GisEvac.Solver.Exact;

/// <summary>Variables and constraints, kept apart from any solver so that they can be solved more than once.</summary>
internal sealed class IntegerProgram
{
    private readonly List<Variable> variables = [];
    private readonly List<(string Equation, Inequality Rule)> rows = [];

    public IReadOnlyList<Variable> Variables => variables;

    public IReadOnlyList<(string Equation, Inequality Rule)> Rows => rows;

    public Sum Continuous(string name, int time, double most = double.PositiveInfinity) => Add(new(name, time, 0, most, false));

    public Sum Integer(string name, int time, int least, int most) => least == most ? least : Add(new(name, time, least, most, true));

    public Sum Binary(string name, int time) => Integer(name, time, 0, 1);

    /// <param name="equation">The paper's equation as <c>eq3</c>, or the name of a rule of ours. It names the row in a model file.</param>
    public void Require(string equation, Inequality rule)
    {
        if (!AlwaysHolds(rule))
        {
            rows.Add((equation, rule));
        }
    }

    /// <summary>The whole-number decisions of a solution, as equations that hold them.</summary>
    public IEnumerable<Inequality> DecisionsOf(double[] values) => variables.Index()
        .Where(entry => entry.Item.IsInteger)
        .Select(entry => Sum.OfVariable(entry.Index).Is(Math.Round(values[entry.Index])));

    private bool AlwaysHolds(Inequality rule) => rule.IsEquation
        ? rule.Excess is { IsConstant: true, Constant: 0 }
        : rule.Excess.Constant + rule.Excess.Terms.Sum(term => term.Weight switch
        {
            > 0 => term.Weight * variables[term.Variable].Most,
            _ => term.Weight * variables[term.Variable].Least,
        }) <= 0;

    private Sum Add(Variable variable)
    {
        variables.Add(variable);
        return Sum.OfVariable(variables.Count - 1);
    }

    internal readonly record struct Variable(string Name, int Time, double Least, double Most, bool IsInteger);
}
