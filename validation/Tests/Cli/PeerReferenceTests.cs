namespace SurfaceModes.Tests;

/// <summary>Which rows of another solver are graded, and against what.</summary>
public class PeerReferenceTests : Scratch
{
    private const string Header = "case,unknowns,quantity,permittivity,re,im\n";
    private const string Across = "prolate-1.5,320,resonance,,-1.60750,\n";
    private const string Along = "prolate-1.5,320,resonance,,-3.29219,\n";
    private const string Third = "prolate-1.5,320,resonance,,-1.5,\n";
    private const string Fourth = "prolate-1.5,320,resonance,,-1.4,\n";

    [Theory]
    [InlineData(Across + Across + Along, 3)]
    [InlineData(Across + Across + Along + Across + Across + Along, 3)]
    [InlineData(Along + Across, 2)]
    [InlineData(Along, 1)]
    public void Repeated_rows_count_once_and_a_degenerate_level_twice(string rows, int count) =>
        Assert.Equal(count, Graded(rows).Checks.Single().ValueCount);

    [Theory]
    [InlineData(Across + Across + Across + Along)]
    [InlineData(Across + Across + Across + Along + Along + Along)]
    [InlineData(Across + Across + Along + Along + Third + Fourth)]
    public void Resonances_that_are_no_repeats_conflict(string rows) =>
        Certify(rows).IsRefusal("resonances, which conflict", "Give the three brightest");

    [Fact]
    public void The_note_names_the_file_and_no_case_that_was_not_asked_for()
    {
        Certify(Along).Exits(0);
        string? note = Certificate.Read(PathTo("out/certificate.json")).Note;
        Assert.Equal("These are another solver's results, from r.csv.", note);
        Assert.Distinct(Certification.CaseNames.Select(name => ParticleJobs.Read(name, _ => { }).ToToml()));
    }

    // The resonance is in the case, from a separate program. The polarizability at this ε is not.
    [Fact]
    public void What_a_case_lacks_is_computed_a_thousand_times_better_than_asked()
    {
        var alpha = BoundaryMethod.Solve(Particles.FourBumps, 10).Polarizability(7)[0, 0].Real;
        var result = Graded(Invariant($"four-bumps,320,resonance,,-2.26109,\nfour-bumps,320,alpha_xx,7,{alpha},0\n"));
        Assert.Equal([Origin.Independent, Origin.Numerical, Origin.Exact], result.Checks.Select(check => check.Origin));
        Assert.Equal([Evidence.Agreement, Evidence.Agreement], result.Checks.Take(2).Select(check => check.Evidence));
        Assert.InRange(result.Checks[1].Uncertainty ?? 1, 1e-10, 1e-6);
        Assert.EndsWith("was computed by this project's own solver.", result.Source);
        Assert.DoesNotContain("lacks", Graded(Along).Source);
    }

    [Fact]
    public void A_table_shows_the_value_that_is_furthest_off()
    {
        var check = Graded("prolate-1.5,320,resonance,,-1.6080,\n" + Along).Checks.Single();
        Assert.Equal((Evidence.Accuracy, "-1.608"), (check.Evidence, check.Rows.Single().Value));
    }

    [Fact]
    public void The_reference_follows_a_tight_tolerance()
    {
        var references = new PeerReferences(CaseLibrary.BuiltIn("four-bumps"), [7], tolerance: 1e-6);
        Assert.InRange(references.Of(new PolarizabilityQuantity([7], null)).Uncertainty, 1e-13, 1e-9);
    }

    [Theory]
    [InlineData("sphere,320,alpha_xx,-2,5,0\n", "resonance")]
    [InlineData("sphere,320,alpha_xy,4,0,0\n", "sphere, eps = 4: the entries given are all zero in the reference, so")]
    public void Values_that_have_no_reference_to_compare_with_are_refused(string row, string cause) =>
        Certify(row).IsRefusal(cause);

    [Fact]
    public void A_solver_in_C_sharp_gets_its_reports_and_needs_a_tolerance_under_one()
    {
        var solver = new Exactly();
        Assert.True(Certification.Run(solver, "triaxial", reportFolder: PathTo("out")).Passed);
        Assert.True(Certificate.Read(PathTo("out/certificate.json")).Passed);
        Assert.All([0.0, 1.0], tolerance =>
            Assert.Contains(
                "between 0 and 1",
                Assert.ThrowsAny<ArgumentException>(() => Certification.Run(solver, "sphere", tolerance)).Message
            )
        );
    }

    private Outcome Certify(string rows) =>
        Run("certify", "--results", Save("r.csv", Header + rows), "--out", PathTo("out"));

    private CaseResult Graded(string rows)
    {
        Certify(rows).Exits(0);
        return Certificate.Read(PathTo("out/certificate.json")).Cases.Single();
    }

    private sealed class Exactly : IPlasmonSolver
    {
        public IEnumerable<SolverResult> Solve(Shape shape) =>
            [new(20) { Polarizability = BoundaryMethod.Solve(shape, 1).Polarizability }];
    }
}
