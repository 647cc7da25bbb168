namespace SurfaceModes.Tests;

/// <summary>The tables across N of an ensemble, on made-up means of ε with a standard error of 0.004.</summary>
public class EnsembleCaseTests
{
    private const string Filtered = "spheroids-filtered";
    private const string Unfiltered = "spheroids-unfiltered";

    // The independent figures are −2.4145 ± 0.0028 and −2.4956 ± 0.0029, so 0.0195 and 0.0198 are allowed.
    [Theory]
    [InlineData(Filtered, -2.3, -2.433, "Matches")]
    [InlineData(Filtered, -2.4145, -2.435, "Differs")]
    [InlineData(Filtered, -2.4145, -2.394, "Differs")]
    [InlineData(Filtered, double.NaN, -2.4145, "Invalid")]
    [InlineData(Filtered, -2.4145, double.NaN, "Invalid")]
    [InlineData(Unfiltered, -2.4961, -2.5, "Matches")]
    [InlineData(Unfiltered, -2.4959, -2.5, "TooSlow")]
    [InlineData(Unfiltered, -2.516, -2.516, "Differs")]
    public void The_last_row_must_agree_and_with_no_filter_have_settled(
        string name,
        double before,
        double last,
        string outcome
    )
    {
        var check = MeanEps(name, before, last);
        Assert.Equal(outcome, check.Convergence.ToString());
        Assert.Equal(outcome == "Matches", check.Verdict == Verdict.Pass);
    }

    [Fact]
    public void Each_row_has_its_standard_error_and_the_last_has_the_independent_figure()
    {
        var check = MeanEps(Filtered, -2.3, -2.41);
        string[] lines = Tables.Convergence(check).ToText().Split('\n');
        Assert.Matches("^N +value +standard error +independent +error +verdict$", lines[0]);
        Assert.Matches("^3 +-2.3 +0.007 +9.5e-2 +outside$", lines[1]);
        Assert.Matches("^7 +-2.41 +0.004 +-2.4145 ± 0.0028 +0 +PASS$", lines[5]);
        Near.Relative(4 * double.Hypot(0.004, 0.0028) / 0.0045, check.Margin(), 1e-9);
    }

    [Theory]
    [InlineData(Filtered, new[] { 3, 4, 5, 6, 7 })]
    [InlineData(Unfiltered, new[] { 4, 5, 7, 10, 13 })]
    public void Every_row_is_of_the_same_particles(string name, int[] degrees)
    {
        List<Study> run = [];
        Summary Record(string _, Study study)
        {
            run.Add(study);
            return MadeUpEnsemble.Summary;
        }

        var own = PaperEnsembles.Small.Studies[name];
        new PaperEnsembles(PaperEnsembles.Small.Studies, Record).AcrossDegrees(name);
        Assert.Equal(degrees.Select(degree => own with { Method = own.Method with { Degree = degree } }), run);
    }

    private static CheckResult MeanEps(string name, double before, double last)
    {
        Summary MadeUp(string _, Study study)
        {
            bool isLast = study.Method == PaperEnsembles.Small.Studies[name].Method;
            var summary = MadeUpEnsemble.Summary;
            var eps = summary.Largest.Eps with
            {
                Mean = isLast ? last : before,
                StandardError = isLast ? 0.004 : 0.007,
            };
            return summary with { Largest = summary.Largest with { Eps = eps } };
        }

        var result = new EnsembleCase(name, new(PaperEnsembles.Small.Studies, MadeUp)).Run();
        return result.Checks.Single(check => check.Quantity == "mean eps");
    }
}
