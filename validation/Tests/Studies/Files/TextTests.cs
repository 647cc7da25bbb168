using System.Text;

namespace SurfaceModes.Tests;

/// <summary>Numbers, rows, tables and messages as text.</summary>
public class TextTests : Scratch
{
    [Theory]
    [InlineData("1.5D+01", 15, 0)]
    [InlineData("−2 + 0.3i", -2, 0.3)]
    [InlineData("(-2-3e-1j)", -2, -0.3)]
    [InlineData("1e+2 - 1d-1im", 100, -0.1)]
    [InlineData("1+-2*i", 1, -2)]
    [InlineData("-3i", 0, -3)]
    [InlineData("i", 0, 1)]
    [InlineData("-i", 0, -1)]
    [InlineData("2+I", 2, 1)]
    public void A_complex_number_is_read_as_any_language_writes_it(string text, double real, double imaginary) =>
        Assert.Equal((true, new Complex(real, imaginary)), (Numbers.TryParseComplex(text, out var value), value));

    [Theory]
    [InlineData("inf")]
    [InlineData("x+2i")]
    [InlineData("2+xi")]
    [InlineData("")]
    public void What_is_no_finite_complex_number_is_not_read(string text) =>
        Assert.False(Numbers.TryParseComplex(text, out _));

    [Fact]
    public void Numbers_are_written_with_the_digits_asked_for()
    {
        Assert.Equal(
            ["1e-07-2i", "0", "1.23+4.57i", "(0.1235, -1, 0)", "1.2e3"],
            [
                Numbers.Exact(new Complex(1e-7, -2)),
                Numbers.Rounded(-0.0),
                Numbers.Rounded(new Complex(1.234, 4.567), 3),
                Numbers.Rounded(new Vector3D(0.12345678, -1, 0)),
                Numbers.Magnitude(1234),
            ]
        );
        Assert.Equal([1, 3, 4, 12], new[] { 5, 1.1e-3, 0.9e-3, 0 }.Select(Numbers.DigitsFor));
        Assert.Equal([1200, 1234], [Numbers.RoundTo(1234, 11), Numbers.RoundTo(1234, 0)]);
    }

    [Theory]
    [InlineData("a;b,c;;", "a|b,c")]
    [InlineData("a\t b ", "a|b")]
    [InlineData("a | b", "a|b")]
    [InlineData(" a  b", "a|b")]
    [InlineData("\"a,b\",='c',,'d", "a,b|c||d")]
    [InlineData("\uFEFFa,\u200Bb", "a|b")]
    public void A_row_falls_into_its_cells(string text, string cells)
    {
        var row = Assert.Single(TextRow.Of(",;\n" + text, "f"));
        Assert.Equal((2, cells), (row.Line, string.Join("|", row.Cells(row.Separator))));
    }

    [Theory]
    [InlineData(" # a", true)]
    [InlineData("\"% a", true)]
    [InlineData("#N/A,1", false)]
    [InlineData("a #", false)]
    public void A_comment_is_told_from_a_spreadsheets_error(string text, bool isComment) =>
        Assert.Equal(isComment, new TextRow("f", 1, text).IsComment);

    [Fact]
    public void A_mark_that_could_be_for_thousands_is_refused_only_beside_the_other_kind()
    {
        var row = new TextRow("f", 1, "");
        Assert.Equal(
            ["1.500", "1.500"],
            [row.WithPoint("1,500", decimalCommas: true), row.WithPoint("1.500", decimalCommas: false)]
        );
        Assert.Throws<InputException>(() => row.WithPoint("1.500", decimalCommas: true));
        Assert.Equal(
            [true, false, false],
            new[] { "1,5", "1,500", "a,b" }.Select(cell => TextRow.HaveDecimalCommas([cell]))
        );
    }

    [Fact]
    public void A_table_is_aligned_as_text_and_escaped_as_Markdown()
    {
        var table = new Table(
            ["a", "b"],
            [
                ["<x>&", "y\u0007*"],
                ["", "z\uFFFF"],
            ]
        );
        Assert.Equal(">a     b\n><x>&  y *\n>      z\n", table.ToText(">"));
        Assert.Equal("| a | b |\n| --- | --- |\n| &lt;x&gt;&amp; | y \\* |\n|  | z  |\n", table.ToMarkdown());
        Assert.Equal(@"\\\`\_\[\]\|\#\~\$\!\@", Table.Markdown(@"\`_[]|#~$!@"));
    }

    [Theory]
    [InlineData("AB", "Did you mean 'a'?")]
    [InlineData("xyz", "Use one of: a, scale, harmonics.")]
    [InlineData("sacle", "Did you mean 'scale'?")]
    [InlineData("xxxle", "Use one of: a, scale, harmonics.")]
    [InlineData("harmon", "Did you mean 'harmonics'?")]
    [InlineData("monics", "Did you mean 'harmonics'?")]
    [InlineData("harmo", "Use one of: a, scale, harmonics.")]
    public void A_near_word_is_suggested(string given, string advice) =>
        Assert.Equal(advice, InputException.Suggest(given, ["a", "scale", "harmonics"]));

    [Theory]
    [InlineData(60, "'")]
    [InlineData(61, "…'")]
    public void A_users_text_is_cut_short_in_a_message(int length, string ending) =>
        Assert.Equal("' " + new string('x', 59) + ending, InputException.Quote("\n".PadRight(length, 'x')));

    [Fact]
    public void Text_is_the_same_in_every_encoding()
    {
        const string text = "ab\u00A0€\r\r\nc\r\nd\re\u001A";
        Encoding[] wide = [Encoding.Unicode, Encoding.BigEndianUnicode];
        Encoding[] marked =
        [
            .. wide,
            Encoding.UTF8,
            Encoding.UTF32,
            new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        ];
        byte[] windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)?.GetBytes(text) ?? [];
        byte[][] files =
        [
            windows,
            .. wide.Select(each => each.GetBytes(text)),
            .. marked.Select(each => each.GetBytes('\uFEFF' + text)),
        ];
        Assert.All(files, bytes => Assert.Equal("ab €\nc\nd\ne", InputFile.Decode(bytes, "f")));
    }

    [Fact]
    public void A_file_may_be_as_large_as_its_limit_and_may_not_be_a_folder()
    {
        Assert.Equal(1 << 20, InputFile.ReadBytes(Save("f", new byte[1 << 20]), 1).Length);
        Assert.Throws<InputException>(() => InputFile.ReadBytes(Save("f", new byte[(1 << 20) + 1]), 1));
        Assert.Contains(
            "this is a folder",
            Assert.Throws<InputException>(() => InputFile.ReadBytes(PathTo(""), 1)).Message
        );
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_nothing_else()
    {
        string path = Save("f", "old");
        Assert.Throws<IOException>(() => OutputFile.Write(path, _ => throw new IOException()));
        Assert.Equal([path], Directory.GetFiles(PathTo("")));
        Assert.Equal("old"u8.ToArray(), File.ReadAllBytes(path));
    }

    [Theory]
    [InlineData("[]", "no 'format'")]
    [InlineData("{ \"format\": \"1\" }", "newer")]
    [InlineData("{ \"format\": 1.5 }", "newer")]
    [InlineData("{ \"format\": 0 }", "reads format 2, and the file has '0'")]
    [InlineData("{ \"format\": 1, \"shard\": null, \"study\": null }", "this is not a thing, or it is damaged")]
    public void JSON_of_no_known_format_is_refused(string text, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => Json.Read<Manifest>(Save("f", text), "a thing", 2, 1)).Message
        );

    [Fact]
    public void A_shape_reads_back_from_its_file_to_the_last_digit()
    {
        var shape = new ParametricShape(
            new(1, 2, 3),
            4,
            0.3,
            [new(1, 2, 0.1, 0.7)],
            [new(2, -1, 0.01)],
            [new(3, 2, 0.02)]
        ).Transformed(Matrix3D.Rotation(Particles.Oblique, 1));
        var read = ParticleFile.From(TomlDocument.Parse(ShapeFile.Write(shape), "f")).Shape!;
        Assert.Equal(shape.Radius(new(3, -1, 2)), read.Radius(new(3, -1, 2)));
        Assert.Equal("[shape]\nsemi_axes = [1, 1, 1]\n", ShapeFile.Write(new ParametricShape()));
        Assert.Contains(
            "no form as a file",
            Assert.Throws<ArgumentException>(() => ShapeFile.Write(Particles.SphereAt(default))).Message
        );
    }

    [Fact]
    public void Any_text_reads_back_from_TOML()
    {
        const string text = "a \"b\" \\ \n \u0007 é";
        Assert.Equal(text, TomlDocument.Parse($"\"title\" = {TomlDocument.Quote(text)}", "f").Required("title").Text());
    }

    [Theory]
    [InlineData("shape = 1", "'shape' must be a table")]
    [InlineData("shape.bumps = 1", "'bumps' must be a list")]
    [InlineData("shape.scale = 2024-01-01", "a date or a time")]
    [InlineData("shape.scale = true", "must be a number")]
    [InlineData("shape.mesh = 1", "must be text")]
    [InlineData("shape.mesh = \"a\\u0000\"", "no file name")]
    [InlineData("shape.mesh_unit = 2", "needs a 'mesh'")]
    [InlineData("shape = { mesh = 'a.stl', mesh_unit = 0 }", "is 0; it must be above 0 and at most 1e+20.")]
    [InlineData("shape.transform = [[1, 0, 0]]", "three rows")]
    [InlineData("shape.transform = [[1, 0, 0], [1, 0, 0], [0, 0, 1]]", "'transform' must be an invertible")]
    [InlineData("shape.harmonics = [{ l = 1.5, m = 0, amplitude = 1 }]", "'l' is 1.5; it must be a whole number.")]
    [InlineData("shape.sale = 1", "unknown key 'sale' in 'shape'")]
    [InlineData("title = 'a'\nshape = {", "line 2: 'shape = {' is not valid TOML")]
    public void A_bad_value_is_refused_by_its_key(string text, string cause) =>
        Run("solve", Save("s.toml", text)).IsRefusal("s.toml, line", cause);

    [Theory]
    [InlineData("is odd", "f, line 3: 'key' is odd.")]
    [InlineData("is odd.", "f, line 3: 'key' is odd.")]
    [InlineData("is odd. Really?", "f, line 3: 'key' is odd. Really?")]
    public void A_complaint_ends_with_one_mark(string problem, string message) =>
        Assert.Equal(message, new TomlValue("f", 3, "key", 1).Error(problem).Message);

    [Fact]
    public void A_file_that_a_kill_left_half_written_is_not_continued()
    {
        Save("out.txt.partial", "half");
        OutputFile.Write(PathTo("out.txt"), "whole");
        Assert.Equal("whole"u8.ToArray(), File.ReadAllBytes(PathTo("out.txt")));
    }
}
