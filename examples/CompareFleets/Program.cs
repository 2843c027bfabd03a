using GisEvac.Library;

if (args is not [var samples, var output])
{
    Console.Error.WriteLine("Give the folder that holds stadium-district.osm, and a folder to write.");
    return 2;
}

Scenario WithFleet(int buses) => Scenario.FromJson(
    $$"""{ "map": "stadium-district.osm", "venue": "Example Stadium", "people": 2000, "buses": {{buses}}, "gap": 0.2 }""", samples);

try
{
    var network = Network.Import(WithFleet(0));
    foreach (var buses in new[] { 0, 20 })
    {
        var plan = network.Solve(WithFleet(buses));
        var folder = Path.Combine(output, $"{buses}-buses");
        plan.Write(folder);
        Console.WriteLine($"{buses} buses: {plan.Evacuated:0} out in {plan.Clearance}, within {plan.Gap * 100:0}% of the best possible.");
        Console.WriteLine($"  {plan.Warnings.Count} warnings, {plan.Guesses.Count} guesses, {Plan.Check(folder).Count} violations.");
    }

    return 0;
}
catch (Exception error) when (error is BadInputException or NoPlanException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
