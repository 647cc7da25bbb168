using System.Text.RegularExpressions;
using SurfaceModes.Cli;

namespace SurfaceModes.Tests;

/// <summary>A result whose estimate is over 10% leads with that, and has only the digits that it supports.</summary>
public class RoughResultTests : Scratch
{
    private const string Lead =
        @"^surfmodes: warning: The [\w' ]*error estimate is [\d.]+%, so this result is not reliable";

    private const string Pair =
        "[[bodies]]\nsemi_axes = [10, 10, 10]\n[[bodies]]\nsemi_axes = [10, 10, 10]\nposition = [0, 0, 21]\n";

    [Theory]
    [InlineData(0.1, null)]
    [InlineData(0.1001, "It is 10%")]
    [InlineData(2.4, "It is 240%")]
    [InlineData(double.PositiveInfinity, "It is unbounded")]
    [InlineData(double.NaN, "It is unbounded")]
    public void An_estimate_is_rough_above_a_tenth(double estimate, string? words) =>
        Assert.Equal(words, RoughResult.WarningOf("It", estimate, "")?.Split(',')[0]);

    [Theory]
    [InlineData(1e-4, "Peak at 638.4 nm: extinction 1.572e+04 nm2, width 35.3 nm")]
    [InlineData(5e-3, "Peak at 638.4 nm: extinction 15700 nm2, width 35.3 nm")]
    [InlineData(0.1, "Peak at 638 nm: extinction 16000 nm2, width 35 nm")]
    [InlineData(0.1001, "Peak at 640 nm: extinction 20000 nm2, width 40 nm")]
    [InlineData(double.NaN, "Peak at 640 nm: extinction 20000 nm2, width 40 nm")]
    public void A_peak_has_the_digits_of_its_estimate(double estimate, string words) =>
        Assert.StartsWith(words, new SpectralPeak(638.42, 15_723, 35.31).InWords(new(estimate)));

    [Theory]
    [InlineData("solve --eps -4+0.3i", 3, true)]
    [InlineData("solve --eps -4+0.3i --json", 3, true)]
    [InlineData("solve --eps -4+0.3i", 20, false)]
    [InlineData("spectrum --material gold --medium 1.5 --from 450 --to 700 --step 5", 2, true)]
    [InlineData("spectrum --material gold --medium 1.5 --from 450 --to 700 --step 5", 22, false)]
    [InlineData("field --eps -4+0.3i --points 3 --width 200 --out OUT", 3, true)]
    [InlineData("field --eps -4+0.3i --points 3 --width 200 --centre 30,0,0 --out OUT", 22, false)]
    public void Each_command_leads_with_it(string command, int degree, bool isRough)
    {
        string both = InOneStream(WordsOf(command, degree), isInteractive: false);
        Assert.Equal(isRough, Regex.IsMatch(both, Lead));
        Assert.Equal(isRough ? 2 : 1, both.Split("not reliable").Length);
    }

    [Fact]
    public void On_a_screen_it_leads_the_summary_under_the_table()
    {
        string[] words = WordsOf("spectrum --material gold --medium 1.5 --from 550 --to 560 --step 10", 2);
        Assert.Matches(Lead, InOneStream(words, isInteractive: true).Split('\n')[3]);
    }

    [Fact]
    public void The_page_leads_with_it_and_the_data_keep_every_digit()
    {
        string[] words = WordsOf("spectrum --material gold --medium 1.5 --from 450 --to 700 --out OUT", 2);
        Assert.DoesNotMatch(@"\d{3}\.\d nm", Run(words).Exits(0).Messages);
        string page = ReadBack("out/spectrum.html");
        Assert.StartsWith("Warning: The error estimate is", Page.Texts(page, "p")[0]);
        Assert.NotEmpty(Page.Texts(page, "td"));
        Assert.All(Page.Texts(page, "td"), cell => Assert.Matches(@"^(\d\d?0*|-)$", cell));
        Assert.Matches(@"\n\d{3}\.\d{6,},\d+\.\d{6,}", ReadBack("out/peaks.csv"));
    }

    // The tensor is settled long before the field in the gap is.
    [Fact]
    public void A_map_leads_with_its_own_estimate()
    {
        string[] words = WordsOf("field --eps 30 --points 4 --width 1 --centre 0,0,10.5 --out OUT", 15);
        string messages = Run(words).Exits(0).Messages;
        Assert.Matches(Lead, messages);
        Page.HasInOrder(@"The field's largest.*\d+ of its 16 points", messages);
    }

    private static string InOneStream(string[] words, bool isInteractive)
    {
        using StringWriter both = new();
        Assert.Equal(0, Program.Run(words, new(both, both, isInteractive)));
        return both.ToString();
    }

    private string[] WordsOf(string command, int degree) =>
        [
            .. command.Split(' ').Select(word => word == "OUT" ? PathTo("out") : word),
            Save("pair.toml", Pair),
            .. Invariant($"--method boundary --degree {degree}").Split(' '),
        ];
}
