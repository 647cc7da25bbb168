namespace SurfaceModes.Tests;

/// <summary>Five made-up rods, whose lengths are 61.68 ± 5.76, among what else a table may hold.</summary>
public class SizeStructureTests : SampleReaders
{
    private const string Rows = "57.4,20\n63.9,21.3\n55.8,19\n70.3,21\n61,20.4\n";
    private const string Plain = "Length,Width\n" + Rows;
    private const string Ratios =
        "Length,Width,AR\n57.4,20,2.870\n63.9,21.3,3.000\n55.8,19,2.937\n70.3,21,3.348\n61,20.4,2.990\n";
    private const string Numbered = "n,Length,Width\n1,57.4,20\n2,63.9,21.3\n3,55.8,19\n4,70.3,21\n5,61,20.4\n";

    private static readonly double[] Lengths = [57.4, 63.9, 55.8, 70.3, 61];
    private static readonly double[] Widths = [20, 21.3, 19, 21, 20.4];

    [Theory]
    [InlineData(Numbered + "Mean size,61.68,20.34\nStDev.S,5.76,0.904", "mean,deviation")]
    [InlineData(Numbered + "平均,62,20\nÉcart,5.15,0.81\nΣ,308.4,101.7", "mean,deviation,sum")]
    [InlineData(Numbered + "x,61,20.4", "median")]
    [InlineData(Numbered + ",70.3,21.3", "maximum")]
    [InlineData(Numbered + "6,61.68,20.34\n7,5.76,0.904", "mean,deviation")]
    [InlineData(Numbered + "Var,33.2,0.82\nMean,61.68,20.34", "among,mean")]
    [InlineData(Plain + ",\n61.68,20.34\n5.76,0.904", "mean,deviation")]
    [InlineData(Plain + "61.68,20.34\n2.58,0.404", "mean,standard error")]
    [InlineData(Plain + "61.7,20.3", "mean")]
    [InlineData(Plain + "\n55.8,19\n70.3,21.3", "minimum,maximum")]
    [InlineData(
        Numbered + "count,5,5\nmean,61.68,20.34\nstd,5.76,0.904\nmin,55.8,19\n25%,57.4,20\n50%,61,20.4\n75%,63.9,21",
        "count,mean,deviation,minimum,25% quantile,median,75% quantile"
    )]
    public void A_closing_statistic_is_found_by_its_numbers_and_named(string table, string names)
    {
        var sizes = SizesOf(table);
        Assert.Equal(Lengths, sizes.Lengths);
        Assert.Equal(names.Split(',').Length, Warnings.Count());
        Assert.All(names.Split(',').Zip(sizes.Skipped), pair => Assert.Contains(pair.First, pair.Second));
    }

    [Theory]
    [InlineData("Length,Width,,,", "{1},{2},,Mean,61.68")]
    [InlineData("Length,Width,Detector", "{1},{2},SE")]
    [InlineData("Length,Width,Grid", "{1},{2},A")]
    [InlineData("Label,Length,Width", "Max,{1},{2}")]
    [InlineData("Rod,Length,Width", "#{0},{1},{2}")]
    [InlineData("\"Length\"\t\"Width\"", "\"{0}\"\t{1}\t{2}")]
    [InlineData("\"Area\" \"Length\" \"Width\"", "\"{0}\" 900 {1} {2}")]
    [InlineData("Length Width", "{0} {1} {2}")]
    [InlineData("Length,Width", "{1} nm,{2}nm")]
    [InlineData("Length,Width", "{3} µm,{2} nm")]
    [InlineData("Length,Width,Unit", "{3},{4},µm")]
    [InlineData("Einheit,Length,Width", "um,{3},{4}")]
    [InlineData("Length,Width", "{3},{4},µm")]
    [InlineData("Length,u,Width,v", "{3},µm,{2},nm")]
    public void What_stands_beside_the_sizes_drops_no_rod(string titles, string row)
    {
        var sizes = SizesOf(Table(titles, row));
        Near.Each(Lengths, sizes.Lengths, 1e-12);
        Near.Each(Widths, sizes.Diameters, 1e-12);
        Assert.Empty(Warnings);
        Assert.Contains("used 5 of 5 rows", Assert.Single(Notes).Text);
    }

    [Theory]
    [InlineData(Numbered + "6,61,20.4", "median")]
    [InlineData(Numbered + "6,70.3,21.3", "maximum")]
    [InlineData(Numbered + "6,61.7,20.3", "mean")]
    [InlineData("Length,Width\n60,20\n60,20\n64,22\n58,19\n61,21\n64,22", "maximum")]
    public void A_rod_that_ties_with_a_statistic_is_kept_and_named(string table, string name)
    {
        Assert.Equal(6, SizesOf(table).Lengths.Length);
        Assert.Contains($"line 7: it equals the {name}", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData(Numbered + "6,61,20.4\nMean,61.57,20.35\nSD,5.16,0.81")]
    [InlineData(Plain + "61,20.4\n\n61.57,20.35\n5.16,0.81")]
    [InlineData(Plain + "61,20.4\n61.57,20.35\n5.16,0.81")]
    public void A_rod_that_ties_just_over_the_statistics_is_kept(string table) =>
        Assert.Equal([.. Lengths, 61], SizesOf(table).Lengths);

    [Theory]
    [InlineData(
        " ,Label,Length,Width\n1,,57.4,20\n2,,63.9,21.3\n3,,55.8,19\n4,,70.3,21\n5,,61,20.4\n"
            + "6,Mean,61.68,20.34\n7,Min,55.8,19"
    )]
    [InlineData(
        "n,Length,Width\nMean,61.68,20.34\nSD,5.76,0.904\n1,57.4,20\n2,63.9,21.3\n3,55.8,19\n4,70.3,21\n5,61,20.4"
    )]
    [InlineData(
        "n,Length,Width\n1,57.4,20\n2,63.9,21.3\nø,60.65,20.65\n1,55.8,19\n2,70.3,21\n3,61,20.4\n"
            + "ø,62.37,20.13\nall,61.68,20.34"
    )]
    [InlineData(Numbered + "#6,80,20")]
    public void Rows_that_are_no_rods_are_counted_wherever_they_stand(string table)
    {
        var sizes = SizesOf(table);
        Assert.Equal(Lengths, sizes.Lengths);
        Assert.Equal(table.Count('\n') - 5, sizes.Skipped.Length);
    }

    [Theory]
    [InlineData(Plain + "61,20.4", "line 7: this row may be a particle, or the median")]
    [InlineData(Plain + "70.3,21.3", "line 7: this row may be a particle, or the maximum")]
    [InlineData(Plain + "\n61.68,20.34\n33.2,0.82", "line 9: this row follows statistics")]
    [InlineData(Plain + "\n33.2,0.82\n61.68,20.34", "line 8: the statistics under this row do not count it")]
    [InlineData(Numbered + "Mean,64.1,20.9", "line 7: this row lacks the number")]
    [InlineData(Plain + "Length (µm),Width (µm)\n0.06,0.02", "line 7: a table with other titles")]
    [InlineData("n,Length,Width\n1,57.4,20,2.87\n2,63.9,21.3,3", "line 1: the rows have one cell more")]
    [InlineData("Length (nm),Width (nm),Unit\n0.06,0.02,µm", "line 2: 'Width (nm)' may be in 'µm' or in 'nm'")]
    [InlineData("Length,Width\n60 nm,20 nm\n0.07 µm,0.02 µm\n65,21", "line 4: 'Width' may be in")]
    [InlineData("Length,Width,Unit\n60,20,inch", "'inch' is no known length")]
    [InlineData("Length,Width,Bar,In\n60,20,1,µm", "column 4 holds units")]
    [InlineData(Plain + "µm,µm\n0.06,0.02", "line 7: a table with other titles or units")]
    [InlineData(Plain + "61.68,20.34\n33.2,0.82", "line 7: this row")]
    [InlineData(Plain + "61.7,20.3\n33.2,0.8", "line 7: this row may be a particle, or the mean")]
    [InlineData(Plain + "62,20\n6,1", "line 7: this row may be a particle, or the mean")]
    [InlineData(Ratios + "61.68,20.34,3.032", "line 7: this row may be a particle, or the mean")]
    [InlineData(Ratios + "61.7,20.3,3.039", "line 7: this row may be a particle, or the mean")]
    [InlineData(Ratios + "\n61.7,20.3,3.039\n\n66,22,3", "line 8: this row may be a particle, or the mean")]
    [InlineData("Length,Width\n61.68,20.34\n5.76,0.904\n\n" + Rows, "line 2: this row may be a particle, or the mean")]
    [InlineData("Length,Width\n30,10\n30,10\n60,20\n120,40", "line 5: this row may be a particle, or the sum")]
    [InlineData("Unit: Angstrom\n" + Plain, "line 1: this says that the sizes may be in 'Angstrom'")]
    [InlineData("# All sizes in pixels\n" + Plain, "line 1: this says that the sizes may be in 'pixels'")]
    [InlineData("Units: mils\n" + Plain, "line 1: this says that the sizes may be in 'mils'")]
    [InlineData("Length,Width,Ед\n0.0574,0.0201,мкм\n0.0639,0.0213,мкм", "line 2: the sizes have no known unit")]
    public void An_ambiguous_table_is_refused_with_the_line(string table, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => SizesOf(table)).Message);

    [Fact]
    public void The_deviation_of_other_rows_is_warned_of()
    {
        SizesOf(Plain + "64.1,20.9\n7.2,1.3");
        Assert.Contains("line 8: it is under half the size", Assert.Single(Warnings));
    }

    [Fact]
    public void A_numbered_row_that_is_the_mean_in_only_some_columns_is_a_rod() =>
        Assert.Equal(6, SizesOf(Table("n,Length,Width,Angle", "{0},{1},{2},{2}") + "6,61.7,20.3,88").Lengths.Length);

    [Theory]
    [InlineData("Unit: nm", "", 1)]
    [InlineData("Grid A, bar: 1 µm", "", 1)]
    [InlineData("# Units: pixels", ", unit = 0.5", 0.5)]
    public void A_line_over_the_titles_that_leaves_no_doubt_is_harmless(string line, string unit, double factor) =>
        Assert.Equal(Lengths.Select(length => factor * length), SizesOf($"{line}\n{Plain}", Rods + unit).Lengths);

    [Theory]
    [InlineData("", true)]
    [InlineData(", kind = \"spheroid\"", false)]
    public void The_axes_of_ImageJs_ellipse_are_no_rods_sizes(string kind, bool isWarned)
    {
        var sizes = SizesOf("Major,Minor\n64.317,22.057\n", "length = \"Major\", diameter = \"Minor\"" + kind);
        Assert.Equal(isWarned, Warnings.Any(text => text.Contains("'MinFeret'", StringComparison.Ordinal)));
        Assert.Equal(isWarned, sizes.Warning is not null);
    }

    private static string Table(string titles, string row)
    {
        string Row(int i) =>
            string.Format(
                System.Globalization.CultureInfo.InvariantCulture,
                row,
                i + 1,
                Lengths[i],
                Widths[i],
                Lengths[i] / 1e3,
                Widths[i] / 1e3
            );
        return $"{titles}\n{string.Join('\n', Enumerable.Range(0, 5).Select(Row))}\n";
    }
}
