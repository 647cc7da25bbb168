using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>An option is refused by name if it is out of range, and warned of if it changes nothing.</summary>
public class OptionTests : Scratch
{
    [Theory]
    [InlineData("solve sphere --tolerance 0", "--tolerance is '0'", "between 0 and 1")]
    [InlineData("solve sphere --tolerance 1", "--tolerance is '1'", "between 0 and 1")]
    [InlineData("certify --results r.json --tolerance 2", "--tolerance is '2'", "between 0 and 1")]
    [InlineData("field sphere --eps 4 --out OUT --centre 1,2", "--centre is '1,2'", "a point like")]
    [InlineData("field sphere --eps 4 --out OUT --width 0", "--width is '0'", "a positive length")]
    [InlineData("field sphere --eps 4 --out OUT --width 1e61", "--width is '1e61'", "a positive length")]
    [InlineData("spectrum sphere --material gold --from blue --to 600", "--from is 'blue'", "nanometres")]
    [InlineData("prepare study.toml --shards 2", "--out", "required")]
    [InlineData("prepare study.toml --out OUT", "--shards", "required")]
    public void One_that_is_missing_or_out_of_range_is_refused(string command, string option, string advice) =>
        Run(Words(command)).IsRefusal(option, advice);

    [Theory]
    [InlineData("field FILE --eps 4 --points 2 --out OUT", "--eps")]
    [InlineData("spectrum FILE --material gold --from 500 --to 500", "--material")]
    public void One_that_no_body_takes_is_warned_of(string command, string option) =>
        Assert.Contains($"so {option} changes nothing", Run(Words(command)).Exits(0).Messages);

    [Fact]
    public void A_spectrum_s_page_says_what_was_taken_for_the_options_left_out()
    {
        Run(Words("spectrum FILE --from 500 --to 510 --out OUT")).Exits(0);
        string page = File.ReadAllText(Directory.GetFiles(PathTo("out"), "*.html").Single());
        Page.HasInOrder("Material: each body.*s own.*Field: averaged over orientations", page);
    }

    private string[] Words(string command)
    {
        string file = Save("pair.toml", TextOf("permittivity = 2", At(0, 0, 3) + "permittivity = 3"));
        string Word(string word) =>
            word switch
            {
                "FILE" => file,
                "OUT" => PathTo("out"),
                _ => word,
            };
        return [.. command.Split(' ').Select(Word)];
    }
}
