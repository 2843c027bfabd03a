namespace GisEvac.Solver;

internal static class Bisection
{
    /// <summary>The first number from <paramref name="low"/> for which the test fails, or <paramref name="high"/> untested.</summary>
    public static int FirstFalse(int low, int high, Func<int, bool> test)
    {
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            (low, high) = test(middle) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
