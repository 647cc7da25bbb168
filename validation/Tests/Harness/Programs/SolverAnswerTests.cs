using System.Text;

namespace SurfaceModes.Tests;

public class SolverAnswerTests
{
    private const string Rows = "[[1,2,3],[4,5,6],[7,8,9]]";
    private const string Negated = "[[-1,-2,-3],[-4,-5,-6],[-7,-8,-9]]";
    private const string Tensor = $$"""{"re":{{Rows}},"im":{{Negated}}}""";

    [Theory]
    [InlineData("null")]
    [InlineData("[]")]
    public void A_tensor_is_read_by_rows_at_its_own_permittivity(string nothing)
    {
        var series = Assert.Single(Read($$"""{"polarizability":[{{nothing}},{{Tensor}}]}""").Values);

        Assert.Equal(new Complex(-2, 0.3), series.Permittivity);
        Assert.Equal(Enumerable.Range(1, 9).Select(entry => new Complex(entry, -entry)), series.Levels[0].Values);
    }

    [Theory]
    [InlineData("", "no answer")]
    [InlineData("[1]", "not one JSON object")]
    [InlineData("{} {}", "not one JSON object")]
    [InlineData("solving\n{}", "messages to standard error")]
    [InlineData("""{"volume":1,"volume":2}""", "not one JSON object")]
    [InlineData("""{"unsupported":"\ud800"}""", "not one JSON object")]
    [InlineData("""{"\udc80":1}""", "not one JSON object")]
    [InlineData("""{"volume":NaN}""", "a NaN or an infinity")]
    [InlineData("""{"volume":"4"}""", "where a number belongs")]
    [InlineData("""{"unsupported":true}""", "a text that says why")]
    [InlineData("""{"resonances":[-2,-2,-2,-1.5]}""", "4 resonances")]
    [InlineData($$"""{"polarisability":[{{Tensor}},{{Tensor}}]}""", "'polarizability'")]
    [InlineData($$"""{"polarizability":[{{Tensor}}]}""", "each of 2 permittivities, and has 1")]
    [InlineData($$"""{"polarizability":[null,null,{{Tensor}}]}""", "each of 2 permittivities, and has 3")]
    [InlineData($$"""{"polarizability":[null,{"re":{{Rows}}}]}""", "'im' is missing at eps = -2+0.3i")]
    [InlineData($$"""{"polarizability":[{"re":{{Rows}},"imag":{{Rows}}},null]}""", "'re' and 'im'")]
    [InlineData("""{"polarizability":[{"re":[[1,2,3],[4,5,6],[7,8]]},null]}""", "three rows of three")]
    [InlineData("""{"polarizability":[{"re":[[1,2,3],[4,5,6]]},null]}""", "three rows of three")]
    public void Nonsense_is_named(string answer, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => Read(answer)).Message);

    [Fact]
    public void What_is_not_graded_is_listed_but_for_an_echo_of_the_request()
    {
        var answer = Read(
            """{"case":"sphere","wanted":["polarizability","resonances"],"notes":[1],"cpu":2,"volume":4}"""
        );

        Assert.Equal(["notes", "cpu"], answer.Ignored);
        Assert.Equal(PeerQuantity.Volume, Assert.Single(answer.Values).Quantity);
    }

    [Fact]
    public void Of_an_emitters_tensor_the_entries_are_taken_that_its_case_has()
    {
        string tensors = string.Join(
            ',',
            new Question(CaseLibrary.BuiltIn("emitter-by-rod")).Permittivities.Select(_ => Tensor)
        );
        var answer = Read(Encoding.UTF8.GetBytes($$"""{"reaction":[{{tensors}}]}"""), "emitter-by-rod");

        Assert.Equal([new(1, -1), new(5, -5), new(9, -9)], answer.Values[0].Levels[0].Values);
    }

    [Fact]
    public void A_list_of_one_may_be_its_item_as_in_MATLAB() =>
        Assert.Equal([-2], Assert.Single(Read("""{"resonances":-2}""").Values).Levels[0].Values);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void An_answer_may_have_a_byte_order_mark_and_any_line_ends(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] written = [.. encoding.Preamble, .. encoding.GetBytes("{\r\n\"volume\": 4\r\n}\r\n")];
        Assert.Equal([4], Assert.Single(Read(written).Values).Levels[0].Values);
    }

    private static SolverAnswer Read(string answer) => Read(Encoding.UTF8.GetBytes(answer));

    private static SolverAnswer Read(byte[] answer, string name = "sphere")
    {
        var question = new Question(CaseLibrary.BuiltIn(name));
        return SolverAnswer.Read(
            answer,
            question,
            SolverRequest.Of(question, question.Case.Particle.Mesh(20), "20.obj")
        );
    }
}
