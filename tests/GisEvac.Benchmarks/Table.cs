namespace GisEvac.Benchmarks;

/// <summary>Prints a Markdown table row by row, so that a long benchmark shows its progress.</summary>
internal static class Table
{
    public static void Head(params string[] columns)
    {
        Row(columns);
        Row([.. columns.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
