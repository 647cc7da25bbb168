namespace SurfaceModes.Tests;

/// <summary>Every table here is made up.</summary>
public class SizesTests : Scratch
{
    private const string Columns = "length = \"Length\", diameter = \"Width\"";
    private const string TwoRods = "Length,Width\n60.5,20\n75,25.25\n";

    private readonly List<Note> notes = [];

    [Theory]
    [InlineData(" ,Area,Length,Width\n1,900,60.5,20\n2,1400,75,25.25\n")]
    [InlineData(" \tLabel\tWidth\tLength\r\n1\tgrid 3.tif\t20\t60.5\r\n2\tgrid 3.tif\t25.25\t75\r\n")]
    [InlineData("\uFEFFsep=;\nLength;Width;\n60,5;20;\n;;\n75;25,25;\n")]
    [InlineData("\"Length\",\"Width\"\n\"60,5\",\"20\"\n\"75\",\"25,25\"\n")]
    [InlineData("Sample 7, Length and Width axes\n# Length Width\n60.5   20\n75 25.25\n")]
    [InlineData("Width,Length,Area, \n20,60.5,900,1\n25.25,75,1400,2\n")]
    [InlineData("length (µm),WIDTH [nm]\n0.0605,20\n0.075,25.25\n")]
    [InlineData("Length,Width\nµm,Å\n0.0605,200\n0.075,252.5\n")]
    [InlineData("Length_nm,Width_nm\n60.5,20,blurred\n75,25.25\n")]
    public void A_table_is_read_however_it_was_saved(string table)
    {
        var sizes = SizesOf(table);
        Near.Each([60.5, 75], sizes.Lengths, 1e-12);
        Near.Each([20, 25.25], sizes.Diameters, 1e-12);
        Assert.DoesNotContain(notes, note => note.IsWarning);
    }

    [Theory]
    [InlineData("3,,20", "'Length' is empty")]
    [InlineData("3,#DIV/0!,20", "'Length' is '#DIV/0!'")]
    [InlineData("3,60,0", "'Width' is '0'")]
    [InlineData("3,60,NaN", "'Width' is 'NaN'")]
    [InlineData("3,19.9,20", "it is no rod")]
    [InlineData("3,2001,20", "aspect ratio is over 100")]
    [InlineData("3,60,5,20", "4 cells under 3 titles")]
    [InlineData("Mean,67.75,22.6", "'Mean' is a statistic")]
    public void A_bad_row_is_named_and_the_others_are_used(string row, string cause)
    {
        var sizes = SizesOf($" ,Length,Width\n1,60.5,20\n{row}\n2,75,25.25\n");
        Assert.Equal([60.5, 75], sizes.Lengths);
        Page.HasInOrder($"tem.csv, line 3: .*{cause}", Assert.Single(notes, note => note.IsWarning).Text);
        Assert.EndsWith("used 2 of 3 rows, as rods, from 'Width' and 'Length'.", notes[^1].Text);
    }

    [Theory]
    [InlineData("", Columns, "rod = { diameter = 25.25, length = 75, rounding = 12.625 }")]
    [InlineData("rod = { diameter = 8, length = 9, rounding = 1 }", Columns, "length = 75, rounding = 3.15625 }")]
    [InlineData(
        "",
        "height = \"Width\", diameter = \"Length\"",
        "disc = { diameter = 75, height = 25.25, rounding = 12.625 }"
    )]
    [InlineData(
        "disc = { diameter = 9, height = 4, rounding = 1 }",
        "length = \"Width\", diameter = \"Length\"",
        "rounding = 6.3125 }"
    )]
    [InlineData("", "diameter = \"Length\"", "semi_axes = [37.5, 37.5, 37.5]")]
    [InlineData("", "diameter = \"Length\", unit = 2", "semi_axes = [75, 75, 75]")]
    [InlineData("", "diameter = \"Length\", unit = \"A\"", "semi_axes = [3.75, 3.75, 3.75]")]
    [InlineData("", Columns + ", kind = \"spheroid\"", "semi_axes = [12.625, 12.625, 37.5]")]
    [InlineData("semi_axes = [1, 1, 2]", Columns, "semi_axes = [12.625, 12.625, 37.5]")]
    public void Each_row_is_one_plain_particle(string shape, string columns, string expected)
    {
        string text = Run("particle", Study(TwoRods, columns, shape: shape), "1").Exits(0).Output;
        Assert.Contains(expected, text);
        Assert.DoesNotContain("bumps", text);
    }

    [Theory]
    [InlineData("bumps = 2")]
    [InlineData("height = { mean = 1 }")]
    public void Bumps_come_when_they_are_asked_for(string keys) =>
        Page.HasInOrder(
            "diameter = 20, length = 60.5.*bumps",
            Run("particle", Study(TwoRods, Columns, keys), "0").Exits(0).Output
        );

    [Theory]
    [InlineData("Mean,21\nStd Dev,1\nN,3\nMittelwert,21")]
    [InlineData("S.D.,1")]
    [InlineData("Avg,21")]
    [InlineData("Standard deviation (nm),1")]
    [InlineData("St. dev.:,1")]
    public void Statistics_are_no_particles(string rows) =>
        Assert.Equal([20, 22], SizesOf($"id,d\nleft,20\nright,22\n{rows}\n", "diameter = \"d\"").Diameters);

    [Theory]
    [InlineData("d (nm)", "\"nm\"", 20)]
    [InlineData("d (px)", "0.5", 10)]
    public void A_stated_unit_may_repeat_the_tables_or_give_its_pixel(string title, string unit, double expected) =>
        Assert.Equal([expected], SizesOf($"{title}\n20\n", $"diameter = \"d\", unit = {unit}").Diameters);

    [Fact]
    public void One_column_may_have_decimal_commas() =>
        Assert.Equal([20.5, 31], SizesOf("size (nm)\n20,5\n31\n", "diameter = \"size\"").Diameters);

    [Theory]
    [InlineData("Long,Width\n60,20\n", Columns, "", "no column has the title 'Length'. There are: 'Long', 'Width'")]
    [InlineData("a,b\n60,20\n", Columns, "", "no column has the title 'Width'")]
    [InlineData("Length,Width,Length\n60,20,61\n", Columns, "", "several columns")]
    [InlineData("Length,Width\n", Columns, "", "no rows")]
    [InlineData("", Columns, "", "empty")]
    [InlineData("Length (px),Width (px)\n60,20\n", Columns, "", "'px' is no known length")]
    [InlineData(TwoRods, "length = \"Width\", diameter = \"Length\"", "", "only 0 of 2 rows give a rod")]
    [InlineData("Length,Width\n9,9\n1,2\n1,2\n1,2\n1,2\n1,2\n1,2\n", Columns, "", "only 1 of 7")]
    [InlineData(TwoRods, "height = \"Length\", diameter = \"Width\"", "", "it is no disc")]
    [InlineData(TwoRods, "length = \"Width\", diameter = \"Width\"", "", "one column twice")]
    [InlineData(TwoRods, Columns + ", height = \"x\"", "", "cannot go with 'length'")]
    [InlineData(TwoRods, Columns + ", kind = \"sphere\"", "", "does not apply to spheres")]
    [InlineData(TwoRods, "diameter = \"Width\", kind = \"disc\"", "", "has no 'height'")]
    [InlineData(TwoRods, "diameter = \"Width\", kind = \"rod\"", "", "has no 'length'")]
    [InlineData("Length (nm),Width (nm)\n60,20\n", Columns + ", unit = 0.5", "", "says otherwise")]
    [InlineData("Length,Width (Å)\n600,200\n", Columns, "", "only one of the two")]
    [InlineData("Length,Width\nÅ,\n600,200\n", Columns, "", "only one of the two")]
    [InlineData(TwoRods, Columns + ", unit = \"eV\"", "", "must be a length")]
    [InlineData(TwoRods, Columns, "chain = { count = 2, spacing = 3 }", "'chain' cannot go with 'sizes'")]
    [InlineData(TwoRods, Columns, "[ensemble.sweep]\nscales = [1]", "'sweep' cannot go with 'sizes'")]
    [InlineData(TwoRods, Columns, "particles = 5", "'particles' cannot go with 'sizes'")]
    [InlineData(TwoRods, Columns, "method = \"projection\"", "cannot be the paper's scheme")]
    [InlineData(TwoRods, Columns, "retardation = true", "needs a 'material'")]
    [InlineData(TwoRods, Columns, "retardation = \"yes\"", "must be true or false")]
    [InlineData(TwoRods, Columns, "[shape]\nexponent = 3", "'exponent' cannot go with 'sizes'")]
    [InlineData(TwoRods, Columns + ", kind = \"rod\"", "[shape]\nsemi_axes = [1, 1, 2]", "differs from the [shape]")]
    [InlineData(TwoRods, Columns, "bumps = 1\n[shape]\n" + Bodies.SharpCylinder, "bumps on a sharp edge")]
    [InlineData(TwoRods, Columns, "method = \"boundary\"\n[shape]\n" + Bodies.SharpCylinder, "on a sharp edge")]
    public void What_cannot_be_a_sample_is_refused(string table, string columns, string keys, string cause) =>
        Run("particle", Study(table, columns, keys), "0").IsRefusal(cause);

    [Fact]
    public void Too_many_rows_are_refused() =>
        Run("particle", Study("Length,Width\n" + string.Concat(Enumerable.Repeat("3,1\n", 100_001)), Columns), "0")
            .IsRefusal("limit is 100000");

    [Theory]
    [InlineData("10 20 10 21 10", 1)]
    [InlineData("23 20 22 21 24", 2)]
    public void The_typical_particle_halves_the_volume(string diameters, int row) =>
        Assert.Equal(row, SizesOf("d\n" + diameters.Replace(' ', '\n'), "diameter = \"d\"").Typical());

    [Theory]
    [InlineData("3 60")]
    [InlineData("3 60 5 20")]
    public void Between_blanks_a_row_needs_a_cell_for_each_title(string row) =>
        Assert.Contains(
            "cells under 3 titles",
            Assert.Single(SizesOf($"n Length Width\n1 60 20\n{row}\n2 70 20\n").Skipped)
        );

    private string Study(string table, string columns, string keys = "", string shape = "")
    {
        Save("tem.csv", table);
        string above = shape == "" ? "" : $"[shape]\n{shape}\n";
        return Save("study.toml", $"{above}[ensemble]\nsizes = {{ file = \"tem.csv\", {columns} }}\n{keys}\n");
    }

    private Sizes SizesOf(string table, string columns = Columns) =>
        StudyFile.From(TomlDocument.Read(Study(table, columns)), notes.Add).Sizes
        ?? throw new InvalidOperationException();
}
