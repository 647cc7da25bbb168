using SurfaceModes.Benchmarks;

switch (args)
{
    case ["estimate"]:
        Console.Write(EstimateStudy.Run());
        return 0;
    case ["map"]:
        Console.Write(TrustMap.Run());
        return 0;
    case ["limits"]:
        Console.Write(LimitStudy.Run());
        return 0;
    case ["speed", var tool]:
        Console.Write(Targets.Measure(tool));
        return 0;
    default:
        Console.Error.WriteLine("usage: scripts/study estimate | map | limits, or scripts/benchmark");
        return 2;
}
