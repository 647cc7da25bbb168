using System.Globalization;
using SurfaceModes.Benchmarks;

switch (args)
{
    case ["bound", var seed, var count, .. var family] when family.Length <= 1:
        var (tables, holds) = BoundStudy.Run(Whole(seed), Whole(count), family.FirstOrDefault() ?? "");
        Console.Write(tables);
        return holds ? 0 : 1;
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
    case ["sample", var report, var count, var draw, var folder, .. var within]:
        MutantSample.Write(report, Whole(count), Whole(draw), folder, within);
        return 0;
    case ["baseline", var certificate]:
        Console.Write(CompactBaseline.Write(Certificate.Read(certificate)));
        return 0;
    case ["speed", var tool, .. var only]:
        Console.Write(Targets.Measure(tool, only));
        return 0;
    default:
        Console.Error.WriteLine(
            "usage: scripts/study bound SEED COUNT [FAMILY] | chains line|zigzag | floor | map | limits, "
                + "or scripts/benchmark"
        );
        return 2;
}

static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);
