namespace SurfaceModes.Tests;

/// <summary>Every curve here is made up: a Lorentzian at 703.4 nm that is 80 nm wide.</summary>
public class MeasuredTests : Scratch
{
    private const string Titles = "nm,Abs\n";

    private readonly List<Note> notes = [];

    // In a row, {0} is the wavelength, {1} the absorbance, {2} a counter and {3} the energy.
    [Theory]
    [InlineData("", "{0},{1}", "")]
    [InlineData("wav,absorbance\n", "{0},{1}", "")]
    [InlineData(",wavelength,abs\n", "{2},{0},{1}", "")]
    [InlineData(
        "rods,,\nWavelength (nm),Abs,\n",
        "{0},{1},",
        "\nrods\nCollection Time: 3/1/2024 10:00\nStart (nm) 900.0\n"
    )]
    [InlineData("TITLE\trods\nNPOINTS\t 201\nYUNITS\tABSORBANCE\nXYDATA\n", "{0}\t{1}", "\n[Comments]\n")]
    [InlineData("\"rods - RawData\"\n\"Wavelength nm.\";\"Abs.\"\n", "{0};{1}", "")]
    [InlineData("201\n500 900\n#DATA\n", "  {0}   {1}", "")]
    [InlineData("Abs,Energy (eV)\n", "{1},{3}", "")]
    [InlineData("Wavelength,Signal\nnm,a.u.\n", "{0},{1}", "")]
    public void An_export_is_read_however_it_was_saved(string above, string row, string below)
    {
        string rows = Rows(row);
        var peak = Read(above + (row.Contains(';') ? rows.Replace('.', ',') : rows) + below).TallestPeak(400, 900);
        Near.Absolute(703.4, peak?.WavelengthNm ?? 0, 0.02);
        Near.Absolute(80, peak?.WidthNm ?? 0, 0.05);
        bool isTitled = above.Contains("abs", StringComparison.OrdinalIgnoreCase);
        Assert.Equal(isTitled ? 0 : 1, notes.Count(note => note.IsWarning));
        Assert.Contains(notes, note => note.Text.EndsWith("from 500 to 900 nm.", StringComparison.Ordinal));
    }

    [Fact]
    public void Noise_moves_neither_the_peak_nor_the_width()
    {
        var random = new Random(4);
        double[] wavelengths = Light.Grid(400, 1000, 0.5);
        double[] noisy = [.. wavelengths.Select(at => Line(at) + 0.04 * (random.NextDouble() - 0.5))];
        var peak = new MeasuredCurve(wavelengths, noisy).TallestPeak(400, 900);
        Near.Absolute(703.4, peak?.WavelengthNm ?? 0, 2);
        Near.Absolute(80, peak?.WidthNm ?? 0, 2);
    }

    [Fact]
    public void A_peak_outside_the_computed_range_does_not_count() =>
        Assert.Null(Read(Rows("{0},{1}")).TallestPeak(500, 650));

    [Theory]
    [InlineData("601,OVER")]
    [InlineData("#N/A,0.3")]
    public void A_row_without_a_number_is_named_and_splits_nothing(string row)
    {
        var curve = Read(Titles + Rows("{0},{1}").Replace("\n600,", $"\n{row}\n600,", StringComparison.Ordinal));
        Assert.Equal(201, curve.Wavelengths.Length);
        Assert.Contains("line 152", Assert.Single(notes, note => note.IsWarning).Text);
    }

    [Theory]
    [InlineData("", 1.5, true)]
    [InlineData(", column = \"b\"", 7, false)]
    [InlineData(", column = 3", 7, false)]
    public void One_of_several_curves_is_chosen(string keys, double first, bool isWarned)
    {
        var curve = Read("nm,a,b\n" + Rows("{0},1.5,7"), keys);
        Assert.Equal(first, curve.Values[0]);
        Assert.Equal(isWarned, notes.Any(note => note.Text.Contains("several curves", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("nm,%T\n", "{0},{1}", "", "transmittance")]
    [InlineData("nm,Trans (%)\n", "{0},{1}", "", "transmittance")]
    [InlineData("YUNITS,TRANSMITTANCE\nXYDATA\n", "{0},{1}", "", "transmittance")]
    [InlineData("", "{3},{1}", "", "unit of column 1 is unclear")]
    [InlineData("", "{0},{1}", ", unit = \"um\"", "must overlap")]
    [InlineData("", "{0},{1}", ", unit = \"feet\"", "is unknown")]
    [InlineData("", "{0},{1}", ", column = 5", "one curve: 2")]
    [InlineData("", "{0},-{1}", "", "nowhere above 0")]
    [InlineData("", "{0}", "", "no spectrum")]
    [InlineData("", "{0},{1}\n{0},0.5", "", "several spectra")]
    public void What_is_no_absorbance_is_refused(string above, string row, string keys, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(above + Rows(row), keys)).Message);

    [Theory]
    [InlineData(1.9, false)]
    [InlineData(2.1, true)]
    [InlineData(10, true)]
    public void A_saturated_reading_is_named_and_is_no_peak(double reading, bool isSpike)
    {
        var curve = Read(
            Rows("{0},{1}").Replace("\n560,", Invariant($"\n561,{reading}\n560,"), StringComparison.Ordinal)
        );
        Near.Absolute(703.4, curve.TallestPeak(400, 900)?.WavelengthNm ?? 0, 0.1);
        Assert.Equal(isSpike, notes.Any(note => note.Text.EndsWith("left out, at 561 nm.", StringComparison.Ordinal)));
    }

    [Fact]
    public void Lines_of_text_in_a_scan_are_named_and_cut_nothing_off()
    {
        var curve = Read(
            Titles + Rows("{0},{1}").Replace("\n600,", "\nlamp\nchanged\nhere\n600,", StringComparison.Ordinal)
        );
        Assert.Equal(201, curve.Wavelengths.Length);
        Assert.Contains("line 152, 153, 154", Assert.Single(notes, note => note.IsWarning).Text);
    }

    [Fact]
    public void Samples_side_by_side_each_have_their_own_wavelengths()
    {
        var curve = Read("Wavelength (nm),Abs,Energy (eV),Abs\n" + Rows("1{0},0.5,{3},{1}"), ", column = 4");
        Near.Absolute(703.4, curve.TallestPeak(400, 900)?.WavelengthNm ?? 0, 0.02);
    }

    private static double Line(double wavelength) => 1 / (1 + Math.Pow((wavelength - 703.4) / 40, 2));

    private static string Rows(string format)
    {
        string Row(int i)
        {
            double at = 900 - 2 * i;
            return string.Format(
                System.Globalization.CultureInfo.InvariantCulture,
                format,
                at,
                Math.Round(Line(at), 6),
                i,
                1239.84198 / at
            );
        }

        return string.Concat(Enumerable.Range(0, 201).Select(i => Row(i) + "\n"));
    }

    private MeasuredCurve Read(string text, string keys = "")
    {
        Save("uvvis.csv", text);
        string study = Save(
            "study.toml",
            $"[ensemble]\nmaterial = \"gold\"\nmeasured = {{ file = \"uvvis.csv\"{keys} }}\n"
        );
        return StudyFile.From(TomlDocument.Read(study), notes.Add).Measured ?? throw new InvalidOperationException();
    }
}
