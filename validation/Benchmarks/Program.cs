using SurfaceModes.Benchmarks;

Dictionary<string, Func<string>> studies = new()
{
    ["estimate"] = EstimateStudy.Run,
    ["map"] = TrustMap.Run,
    ["limits"] = LimitStudy.Run,
};

if (args is not [var name] || !studies.TryGetValue(name, out var study))
{
    Console.Error.WriteLine($"usage: scripts/study {string.Join(" | ", studies.Keys)}");
    return 2;
}

Console.Write(study());
return 0;
