using FsCheck;
using FsCheck.Fluent;

namespace SurfaceModes.Tests;

/// <summary>One made-up colloid, in the layouts of several makers. Each gives its whole curve or a refusal.</summary>
public class SpectrometerTests : SampleReaders
{
    private const string Jcamp = "##TITLE= rods\n##XUNITS= NANOMETERS\n";
    private const string Unstated = "nothing in the file says";
    private const string Pairs = "##XYPOINTS= (XY..XY)\n";

    // In a row, {0} is the wavelength, {1} the absorbance, {2} the transmittance, {3} that in percent, and {4} counts.
    // {5} is 1 and 2 by turns, and {6} names a lamp. Here a layout's cause is that of its warning.
    private static readonly Dictionary<string, Layout> Read = new()
    {
        ["Cary, the second scan longer"] = new(scan => Cary(scan.Other(), scan), "column = 4"),
        ["Cary, the first scan longer"] = new(scan => Cary(scan, scan.Other()), "column = 2"),
        ["Cary, the shorter scan"] = new(scan => Cary(scan with { Count = 3 * scan.Count }, scan), "column = \"b\""),
        ["side by side, with no titles"] = new(scan => Beside(scan.Other(), scan), "column = 4", Unstated),
        ["the first scan starts later"] = new(
            scan => "nm,A,nm,A\n" + string.Join('\n', Enumerable.Reverse(Beside(scan.Other(), scan).Split('\n'))),
            "column = 4"
        ),
        ["decimal commas"] = new(
            scan => Jcamp + Pairs + scan.Rows("{0}; {1}").Replace('.', ',').Replace(';', ','),
            Cause: Unstated
        ),
        ["JCAMP's factor"] = new(
            scan => Jcamp + "##XFACTOR= 0.1\n" + Pairs + (scan with { Factor = 10 }).Rows("{0}, {1}"),
            Cause: Unstated
        ),
        ["Ocean Optics"] = new(
            scan => "W\tD\tR\tS\tP\n" + scan.Rows("{0}\t900\t{4}\t{4}\t{1}"),
            "column = \"P\"",
            Unstated
        ),
        ["raw channels, titled"] = new(scan => "Wave;Dark;Ref;Absorbance\n" + scan.Rows("{0};900;{4};{1}")),
        ["both ordinates"] = new(scan => "nm,%T,Abs\n" + scan.Rows("{0},{3},{1}")),
        ["Avantes"] = new(scan =>
            "Name: U1\0\0\0\0\r\nWave ;Absorbance\r\n[nm] ;[A.U.]\r\n" + scan.Rows("{0};{1}") + "\0\0"
        ),
        ["NanoDrop, the second"] = new(scan => Drop("seeds", scan.Other()) + Drop("rods", scan), "column = \"rods\""),
        ["NanoDrop, the first"] = new(scan => Drop("a", scan) + Drop("b", scan.Other()), "column = \"a\""),
        ["a scan by its number"] = new(scan => Drop("a", scan.Other()) + Drop("a", scan), "scan = 2"),
        ["PerkinElmer"] = new(scan => "PE UV\n#HDR\n-1\n#GR\nnm\nA\n1.0\n0.0\n#DATA\n" + scan.Rows("{0}\t{1}")),
        ["a sample named in percent"] = new(scan => "nm,Au 5%\n" + scan.Rows("{0},{1}"), Cause: Unstated),
        ["a title that names nothing"] = new(scan => "nm,Signal (V)\n" + scan.Rows("{0},{1}"), Cause: Unstated),
        ["a title like an absorbance"] = new(scan => "nm,Absorptance\n" + scan.Rows("{0},{1}"), Cause: Unstated),
        ["a mode in the header"] = new(scan => "Data mode: Abs\nnm,rods\n" + scan.Rows("{0},{1}")),
        ["an operator's initial"] = new(scan => "Operator: R\nnm,Abs\n" + scan.Rows("{0},{1}")),
        ["initials and no title"] = new(scan => "Cell: A\nOperator: R\n" + scan.Rows("{0},{1}"), Cause: Unstated),
        ["a whole title after a partial one"] = new(scan => "nm,Absorber,Abs (a.u.)\n" + scan.Rows("{0},{4},{1}")),
        ["an initial over a sample"] = new(scan => "Operator: R\nnm,\n" + scan.Rows("{0},{1}"), Cause: Unstated),
        ["a column of lamps"] = new(scan => "nm,Abs,Lamp\n" + scan.Rows("{0},{1},{6}")),
    };

    private static readonly Dictionary<string, Layout> Refused = new()
    {
        ["JCAMP's transmission"] = new(
            scan => Jcamp + "##YUNITS= Transmission (%)\n" + Pairs + scan.Rows("{0}, {3}"),
            Cause: "is a transmittance"
        ),
        ["PerkinElmer's %T"] = new(
            scan => "#GR\nnm\n%T\n1.0\n0.0\n#DATA\n" + scan.Rows("{0}\t{3}"),
            Cause: "line 3: this says"
        ),
        ["a mode under the data"] = new(scan => scan.Rows("{0},{1}") + "Mode: Reflectance", Cause: "reflectance"),
        ["a reflectance"] = new(scan => "nm,%R\n" + scan.Rows("{0},{1}"), Cause: "reflectance"),
        ["untitled percent"] = new(scan => scan.Rows("{0},{3}"), Cause: "in percent"),
        ["an untitled fraction"] = new(scan => scan.Rows("{0},{2}"), Cause: "as a transmittance does"),
        ["untitled counts"] = new(scan => scan.Rows("{0},{4}"), Cause: "raw counts"),
        ["titled counts"] = new(scan => "nm,Intensity (counts)\n" + scan.Rows("{0},{1}"), Cause: "raw counts"),
        ["raw channels first"] = new(scan => "W\tD\tS\tP\n" + scan.Rows("{0}\t900\t{4}\t{1}"), Cause: "Give 'column'"),
        ["a raw channel by name"] = new(
            scan => "W\tD\tP\n" + scan.Rows("{0}\t900\t{1}"),
            "column = \"D\"",
            "raw counts"
        ),
        ["two scans"] = new(
            scan => Drop("a", scan) + Drop("b", scan.Other()),
            Cause: "several spectra: 'a' on lines 4 to"
        ),
        ["two scans with no titles"] = new(
            scan => scan.Rows("{0},{1}") + scan.Other().Rows("{0},{1}"),
            Cause: "double back"
        ),
        ["one scan twice"] = new(scan => scan.Rows("{0},{1}") + scan.Rows("{0},{1}"), Cause: "double back"),
        ["a packed JCAMP"] = new(
            scan => Jcamp + "##XYDATA= (X++(Y..Y))\n" + scan.Rows("{0} {1} {1}"),
            Cause: "X++(Y..Y)"
        ),
        ["two pairs on a line"] = new(
            scan => Jcamp + Pairs + scan.Rows("{0}, {1}, {0}, {1}"),
            Cause: "pairs on a line"
        ),
        ["a JCAMP cut short"] = new(scan => Jcamp + "##NPOINTS= 9999\n" + scan.Rows("{0}, {1}"), Cause: "9999 points"),
        ["commas for everything"] = new(
            scan => "nm,Abs\n" + scan.Rows("{0},{1}").Replace('.', ','),
            Cause: "commas may"
        ),
        ["commas for everything, and a spare title"] = new(
            scan => "nm,Abs,Comment,More\n" + scan.Rows("{0},{1}").Replace('.', ','),
            Cause: "commas may"
        ),
        ["OD in a sample's name"] = new(
            scan => "Data mode: %T\nnm,Au rods OD 1\n" + scan.Rows("{0},{3}"),
            Cause: "line 1: this says"
        ),
        ["a sample named A"] = new(scan => "Mode: R\nnm,A\n" + scan.Rows("{0},{1}"), Cause: "line 1: this says"),
        ["Abs in a sample's name"] = new(scan => "nm,Absorber 1\n" + scan.Rows("{0},{4}"), Cause: "raw counts"),
        ["an optical throughput"] = new(
            scan => "nm,Optical throughput\n" + scan.Rows("{0},{2}"),
            Cause: "as a transmittance does"
        ),
        ["a column that numbers scans"] = new(
            scan => "scan,nm,Abs\n" + scan.Rows("{5},{0},{1}"),
            Cause: "sorts the rows"
        ),
        ["a column that names scans"] = new(
            scan => "nm,Abs,Cell\n" + scan.Rows("{0},{1},c{5}"),
            Cause: "sorts the rows"
        ),
        ["a point for thousands"] = new(
            scan => "nm;Abs\n" + scan.Rows("{0:N2};{1}").Replace(',', '_').Replace('.', ',').Replace('_', '.'),
            Cause: "has a thousands mark"
        ),
        ["an apostrophe for thousands"] = new(
            scan => "nm;Abs\n" + scan.Rows("{0:N2};{1}").Replace(',', '\''),
            Cause: "has a thousands mark"
        ),
        ["pairs between semicolons"] = new(
            scan => Jcamp + Pairs + scan.Rows("{0:F1},{1}; {0:F1},{1}"),
            Cause: "pairs on a line"
        ),
        ["ragged between blanks"] = new(
            scan => Beside(scan.Other(), scan).Replace(',', ' '),
            "column = 4",
            "is missing"
        ),
    };

    private static readonly Gen<MadeUpScan> Scans =
        from peak in Gen.Choose(650, 850)
        from height in Gen.Choose(2, 15)
        from count in Gen.Elements(61, 121, 301)
        from offset in Gen.Elements(0, 0.13, 0.5)
        from isFalling in Gen.Elements(true, false)
        select new MadeUpScan(peak, height / 10.0, count, offset, isFalling);

    public static TheoryData<string> ReadLayouts => [.. Read.Keys];

    public static TheoryData<string> RefusedLayouts => [.. Refused.Keys];

    [Theory]
    [MemberData(nameof(ReadLayouts))]
    public void A_dressed_export_gives_the_whole_of_its_scan(string layout) => Holds(Scans, 20, scan =>
        {
            var clean = CurveOf(scan.Rows("{0},{1}"));
            var dressed = CurveOf(Read[layout].Text(scan), Read[layout].Keys);
            Assert.Equal(scan.Count, clean.Values.Length);
            Assert.Equal(clean.Values, dressed.Values);
            Near.Each(clean.Wavelengths, dressed.Wavelengths, 1e-9);
            string[] others = [.. Warnings.Where(text => !text.Contains("several curves", StringComparison.Ordinal))];
            Assert.Equal(Read[layout].Cause == "" ? 0 : 1, others.Length);
            Assert.All(others, text => Assert.Contains(Read[layout].Cause, text));
        });

    [Theory]
    [MemberData(nameof(RefusedLayouts))]
    public void What_is_not_one_absorbance_is_refused_for_its_cause(string layout) => Holds(Scans, 20, scan =>
        {
            var (text, keys, cause) = Refused[layout];
            Assert.Contains(cause, Assert.Throws<InputException>(() => CurveOf(text(scan), keys)).Message);
        });

    [Fact(Timeout = 120_000)]
    public Task Mangled_bytes_give_a_curve_or_a_refusal()
    {
        var cases =
            from layout in Gen.Elements([.. Read.Values, .. Refused.Values])
            from bytes in Mangled(Scans.Select(scan => layout.Text(scan with { Count = 31 })))
            select (Bytes: bytes, layout.Keys);
        return Task.Run(() => Holds(cases, 2000, file =>
            {
                var curve = UnlessRefused(() => CurveOf(file.Bytes, file.Keys));
                Assert.All(curve?.Wavelengths.Zip(curve.Wavelengths.Skip(1)) ?? [], pair =>
                    Assert.True(pair.First < pair.Second)
                );
            }));
    }

    [Fact]
    public void NULs_after_a_decimal_may_hide_digits_and_are_refused() =>
        Assert.Throws<InputException>(() =>
            CurveOf(new MadeUpScan(760, 1, 61, 0, false).Rows("{0},{1}") + "1010,0.\0\0\0\n")
        );

    private static string Drop(string name, MadeUpScan scan) =>
        $"{name}\n1/2/2020 9:00 AM\nWavelength (nm)\t10mm Absorbance\n{scan.Rows("{0}\t{1}")}\n\n";

    private static string Cary(MadeUpScan first, MadeUpScan second) =>
        $"a,,b,,\nWavelength (nm),Abs,Wavelength (nm),Abs,\n{Beside(first, second)}\n";

    private static string Beside(MadeUpScan first, MadeUpScan second)
    {
        string[][] sides = [.. ((MadeUpScan[])[first, second]).Select(scan => scan.Rows("{0},{1},").Split('\n')[..^1])];
        string Row(int i) => string.Concat(sides.Select(side => side.ElementAtOrDefault(i) ?? ",,"));
        return string.Join('\n', Enumerable.Range(0, sides.Max(side => side.Length)).Select(Row));
    }

    private sealed record Layout(Func<MadeUpScan, string> Text, string Keys = "", string Cause = "");

    private sealed record MadeUpScan(
        double Peak,
        double Height,
        int Count,
        double Offset,
        bool IsFalling,
        double Factor = 1
    )
    {
        public MadeUpScan Other() => this with { Peak = 520, Count = Count / 3, Offset = Offset + 1 };

        public string Rows(string format)
        {
            string Row(int i)
            {
                double at = Math.Round(400 + Offset + 600.0 * (IsFalling ? Count - 1 - i : i) / (Count - 1), 2);
                double Line(double centre, double width) => Height / (1 + Math.Pow((at - centre) / width, 2));
                double absorbance = Math.Round(Line(Peak, 50) + Line(520, 30) / 4, 4);
                double passed = Math.Round(Math.Pow(10, -absorbance), 4);
                return string.Format(
                    System.Globalization.CultureInfo.InvariantCulture,
                    format + "\n",
                    Factor * at,
                    absorbance,
                    passed,
                    100 * passed,
                    9000 * passed,
                    1 + i % 2,
                    at < 500 ? "UV" : "Vis"
                );
            }

            return string.Concat(Enumerable.Range(0, Count).Select(Row));
        }
    }
}
