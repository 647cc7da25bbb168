using FsCheck;
using FsCheck.Fluent;
using MathNet.Numerics.Statistics;

namespace SurfaceModes.Tests;

/// <summary>However a table of sizes is dressed up, it gives its own rods or a refusal.</summary>
public class SizesPropertyTests : SampleReaders
{
    private const int Trials = 400;

    private static readonly Func<double[], double>[] Statistics =
    [
        values => values.Mean(),
        values => values.StandardDeviation(),
        values => values.PopulationStandardDeviation(),
        values => values.StandardDeviation() / Math.Sqrt(values.Length),
        values => values.Length,
        values => values.Sum(),
        values => values.Min(),
        values => values.Max(),
        values => values.Median(),
        values => values.QuantileCustom(0.25, QuantileDefinition.Excel),
        values => values.QuantileCustom(0.9, QuantileDefinition.R5),
    ];

    private static readonly Gen<Dressed> Tables =
        from seed in Gen.Choose(0, 1_000_000)
        from count in Gen.Elements(3, 5, 8, 20, 60, 200)
        from decimals in Gen.Choose(1, 3)
        from label in Gen.Elements("", "{0}", "#{0}", "rod {0}", "grid.tif")
        from unit in Gen.Elements(Enum.GetValues<UnitPlace>())
        from separator in Gen.Elements(",", ";", "\t")
        from beside in Gen.Elements("", "SE", "|Mean|61.68")
        from closing in Gen.Choose(0, 5)
        from order in Gen.Shuffle(Enumerable.Range(0, Statistics.Length).ToArray())
        from isLabelled in Gen.Elements(true, false)
        from hasGap in Gen.Elements(true, false)
        from more in Gen.Choose(0, 2)
        select new Dressed(
            seed,
            count,
            decimals,
            label,
            unit,
            separator,
            beside,
            order[..closing],
            isLabelled,
            hasGap,
            more
        );

    private enum UnitPlace
    {
        None,
        Title,
        Cell,
        Column,
    }

    [Fact]
    public void A_dressed_table_gives_its_rods_or_a_refusal_and_mostly_its_rods()
    {
        int refused = 0;
        Holds(Tables, Trials, table =>
        {
            if (UnlessRefused(() => SizesOf(table.ToString())) is not { } sizes)
            {
                refused++;
                return;
            }

            Near.Each(table.Lengths, sizes.Lengths, 1e-9);
            Near.Each(table.Widths, sizes.Diameters, 1e-9);
            Assert.Equal(table.Closing.Length, sizes.Skipped.Length);
        });
        Assert.InRange(refused, 0, Trials / 20);
    }

    [Fact]
    public void A_table_of_rods_alone_loses_none_and_is_hardly_ever_refused()
    {
        int refused = 0;
        Holds(Tables.Select(table => table with { Closing = [] }), Trials, table =>
        {
            var sizes = UnlessRefused(() => SizesOf(table.ToString()));
            refused += sizes is null ? 1 : 0;
            Assert.Empty(sizes?.Skipped ?? []);
        });
        Assert.InRange(refused, 0, Trials / 200);
    }

    [Fact(Timeout = 120_000)]
    public Task Mangled_bytes_give_sizes_or_a_refusal() =>
        Task.Run(() =>
            Holds(Mangled(Tables.Select(table => table.ToString())), Trials, bytes =>
                Assert.All(UnlessRefused(() => SizesOf(bytes))?.Lengths ?? [], length =>
                    Assert.True(double.IsFinite(length))
                )
            )
        );

    private sealed record Dressed(
        int Seed,
        int Count,
        int Decimals,
        string Label,
        UnitPlace Unit,
        string Separator,
        string Beside,
        int[] Closing,
        bool IsLabelled,
        bool HasGap,
        int MoreDecimals
    )
    {
        public double[] Lengths => Draw(Seed, 70, 7);

        public double[] Widths => Draw(Seed + 1, 20, 2);

        private bool IsInMicrometres => Unit != UnitPlace.None;

        public override string ToString()
        {
            var (lengths, widths) = (Lengths, Widths);
            string Size(double nanometres, int decimals) =>
                Numbers.Rounded(Math.Round(nanometres, decimals) / (IsInMicrometres ? 1e3 : 1))
                + (Unit == UnitPlace.Cell ? " µm" : "");

            string Rod(int i) =>
                Row(
                    Label.Replace("{0}", Invariant($"{i + 1}"), StringComparison.Ordinal),
                    Size(lengths[i], Decimals),
                    Size(widths[i], Decimals),
                    "µm",
                    Beside
                );

            string Closer(int which)
            {
                string Of(double[] values) =>
                    which == 4 ? Invariant($"{Count}") : Size(Statistics[which](values), Decimals + MoreDecimals);
                return Row(
                    IsLabelled ? "σ" + (char)('a' + which) : "",
                    Of(lengths),
                    Of(widths),
                    which == 4 ? "" : "µm",
                    ""
                );
            }

            string unit = Unit == UnitPlace.Title ? " (µm)" : "";
            string[] lines =
            [
                Row("Name", "Length" + unit, "Width" + unit, "Unit", Beside == "SE" ? "Detector" : ""),
                .. Enumerable.Range(0, Count).Select(Rod),
                .. HasGap ? (string[])[""] : [],
                .. Closing.Select(Closer),
            ];
            string text = string.Join('\n', lines);
            return Separator == ";" ? text.Replace('.', ',') : text;
        }

        private double[] Draw(int seed, double mean, double deviation) =>
            [
                .. MathNet
                    .Numerics.Distributions.Normal.Samples(new Random(seed), mean, deviation)
                    .Take(Count)
                    .Select(value => Math.Round(value, Decimals)),
            ];

        private string Row(string label, string length, string width, string unit, string beside)
        {
            string first = Label == "" && !IsLabelled ? "" : label + "|";
            string last = Unit == UnitPlace.Column ? "|" + unit : "";
            return $"{first}{length}|{width}{last}|{beside}".Replace("|", Separator, StringComparison.Ordinal);
        }
    }
}
