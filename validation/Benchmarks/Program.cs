using System.Globalization;
using SurfaceModes.Benchmarks;

switch (args)
{
    case ["estimate", .. var rest] when rest.Length <= 2:
        Console.Write(EstimateStudy.Run(rest.FirstOrDefault(), Whole(rest.ElementAtOrDefault(1) ?? "1")));
        return 0;
    case ["patterns", var seed, var count]:
        Console.Write(PatternStudy.Run(Whole(seed), Whole(count)));
        return 0;
    case ["fields", var seed, var count]:
        Console.Write(FieldStudy.Run(Whole(seed), Whole(count)));
        return 0;
    case ["profiles", var seed, var rounded, var sharp]:
        Console.Write(ProfileStudy.Run(Whole(seed), Whole(rounded), Whole(sharp)));
        return 0;
    case ["assemblies", var seed, var count]:
        Console.Write(AssemblyStudy.Run(Whole(seed), Whole(count)));
        return 0;
    case ["chains", ("line" or "zigzag") and var form]:
        Console.Write(ChainGrowth.Run(form == "line" ? 0 : 0.5));
        return 0;
    case ["floor"]:
        Console.Write(FloorStudy.Run());
        return 0;
    case ["map"]:
        Console.Write(TrustMap.Run());
        return 0;
    case ["limits"]:
        Console.Write(LimitStudy.Run());
        return 0;
    case ["sample", var report, var count, var draw]:
        Console.Write(MutantSample.Patterns(report, Whole(count), Whole(draw)));
        return 0;
    case ["sample", var report, var count, var draw, var folder]:
        MutantSample.Write(report, Whole(count), Whole(draw), folder);
        return 0;
    case ["baseline", var certificate]:
        Console.Write(CompactBaseline.Write(Certificate.Read(certificate)));
        return 0;
    case ["speed", var tool]:
        Console.Write(Targets.Measure(tool));
        return 0;
    default:
        Console.Error.WriteLine(
            "usage: scripts/study estimate [FAMILY [SEED]] | patterns SEED COUNT | profiles SEED ROUNDED SHARP "
                + "| assemblies SEED COUNT | fields SEED COUNT | chains line|zigzag | floor | map | limits, "
                + "or scripts/benchmark"
        );
        return 2;
}

static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);
