using GisEvac.Samples;

switch (args)
{
    case ["district", var folder]:
        Console.WriteLine(SampleFiles.WriteDistrict(folder));
        return 0;
    case ["grid", var text, var folder] when int.TryParse(text, out var size) && size is >= 3 and <= 200:
        Console.WriteLine(SampleFiles.WriteGrid(folder, new SignalGrid(size)));
        return 0;
    default:
        Console.Error.WriteLine("""
            usage: district FOLDER    the made-up stadium district
                   grid SIZE FOLDER   a grid of SIZE x SIZE signals; SIZE is from 3 to 200
            """);
        return 2;
}
