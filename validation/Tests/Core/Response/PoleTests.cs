using static SurfaceModes.Tests.Particles;

namespace SurfaceModes.Tests;

/// <summary>A small made-up modal system with a complex pair of poles, against its direct solution.</summary>
[Trait("Layer", "Core")]
public class PoleTests
{
    private static readonly double[,] Entries =
    {
        { 0.30, 0.02, 0.01, 0.00 },
        { -0.03, 0.31, 0.02, 0.01 },
        { 0.01, 0.00, 0.20, 0.02 },
        { 0.00, 0.01, 0.01, 0.42 },
    };

    private static readonly ModalSystem Made = new(
        RealMatrix.Of(4, 4, (i, j) => Entries[i, j]),
        RealMatrix.Of(3, 4, (i, j) => Math.Sin(1 + i + 3 * j * j + i * j)),
        RealMatrix.Of(3, 4, (i, j) => Math.Cos(2 * i + j + i * j * j)),
        Volume: 2,
        HasMonopole: false
    );

    private readonly PoleExpansion expansion = new(Made);

    [Fact]
    public void The_sum_over_poles_solves_the_system()
    {
        Complex[] drive = [new(1, 2), -1, new(0, 3), 0.5];
        Assert.Equal(2, expansion.Poles.Count(pole => pole.Depolarization.Imaginary != 0));
        Assert.All(Solve(Lossy, drive).Zip(expansion.State(Lossy, drive)), pair =>
            Near.Relative(pair.First, pair.Second, 1e-12)
        );
        Near.Relative(Dipole(Lossy), expansion.Polarizability(Lossy) * Oblique, 1e-12);
        Near.Relative(Dipole(Lossy), Read(expansion.State(Lossy, Oblique)), 1e-12);
    }

    [Theory]
    [InlineData(0.3, 0.0)]
    [InlineData(0.02, 0.0)]
    [InlineData(0.02, 0.03)]
    public void The_peaks_are_those_of_a_plain_scan(double loss, double threshold)
    {
        double sphere = 3 * Made.Volume * double.Hypot(3, loss) / loss;
        double Height(double at) => Dipole(new(at, loss)).Length / sphere;
        bool IsPeak(double at) => Height(at) >= Math.Max(threshold, Math.Max(Height(at - 0.002), Height(at + 0.002)));
        var peaks = new PeakSearch(expansion.Poles, expansion.Volume, loss).Find(Oblique, threshold);
        Assert.NotEmpty(peaks);
        Near.Each(
            Enumerable.Range(0, 2000).Select(i => -5 + 0.002 * i).Where(IsPeak),
            peaks.Select(peak => peak.Permittivity),
            0.002
        );
        foreach (var (at, height, angle) in peaks)
        {
            var dipole = Dipole(new(at, loss));
            Near.Relative(Height(at), height, 1e-11);
            Near.Relative(Height(at - 1e-5 * loss), Height(at + 1e-5 * loss), 1e-11);
            Near.Absolute(Math.Acos(dipole.Dot(Oblique).Magnitude / dipole.Length), angle, 1e-10);
        }
    }

    [Fact]
    public void Modes_keep_the_trace_and_a_complex_pair_its_imaginary_parts()
    {
        var modes = ModeList.Of(expansion.Poles, Made.Volume);
        double trace = Enumerable.Range(0, 3).Sum(axis => Simd.Dot(Made.Drive[axis], Made.Readout[axis]));
        Near.Absolute(trace / Made.Volume, modes.Sum(mode => mode.Strength), 1e-12);
        Near.Each(
            expansion.Poles.Select(pole => pole.Permittivity.Imaginary).Order(),
            modes.Select(mode => mode.ImaginaryPart).Order(),
            0
        );
        Assert.Equal(modes.OrderByDescending(mode => mode.Strength), modes);
        Assert.All(modes, mode => Assert.True(mode.Axis.ToArray().MaxBy(Math.Abs) > 0));
    }

    // Apart they keep their own oblique dipoles. As one level they get its principal axes, the bisectors.
    [Theory]
    [InlineData(0.9e-10, 0)]
    [InlineData(1.1e-10, 0.6)]
    public void Poles_are_one_level_within_round_off(double gap, double overlap)
    {
        static Pole Along(double place, Vector3D axis) => new(0, place, ComplexVector.Of(axis), ComplexVector.Of(axis));
        var modes = ModeList.Of([Along(0.3, Vector3D.UnitX), Along(0.3 + gap, new(0.6, 0.8, 0))], volume: 2);
        Near.Absolute(overlap, modes[0].Axis.Dot(modes[1].Axis), 1e-12);
        Near.Absolute(overlap == 0 ? 0.8 : 0.5, modes[0].Strength, 1e-12);
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e-12)]
    public void The_bright_subspace_grows_until_it_meets_its_tolerance(double tolerance)
    {
        var system = BoundaryMethod.Solve(FourBumps, 9).System;
        var whole = new PoleExpansion(system);
        var small = new BlockKrylovModel(system, new(() => whole), tolerance, 6);
        var enough = small.Until(space => space.Resolves(Lossy));
        Assert.Equal((false, false), (small.Resolves(Lossy), small.ResolvesBrightest()));
        Assert.InRange(enough.Expansion.Poles.Length, 9, 69);
        Near.Relative(whole.Polarizability(Lossy), enough.Expansion.Polarizability(Lossy), tolerance);

        var bright = small.Until(space => space.ResolvesBrightest());
        static IEnumerable<double> Brightest(PoleExpansion poles) =>
            poles.Poles.OrderByDescending(pole => pole.Trace).Take(3).Select(pole => pole.Depolarization.Real);
        Near.Each(Brightest(whole), Brightest(bright.Expansion), tolerance);
    }

    private static ComplexVector Dipole(Complex eps) =>
        Read(Solve(eps, [.. Enumerable.Range(0, 4).Select(j => (Complex)Made.Drive.Point(j).Dot(Oblique))]));

    private static ComplexVector Read(Complex[] state) =>
        ComplexVector.Of(axis => state.Select((value, j) => Made.Readout[axis, j] * value).Aggregate(Complex.Add));

    private static Complex[] Solve(Complex eps, Complex[] drive)
    {
        var build = MathNet.Numerics.LinearAlgebra.Matrix<Complex>.Build;
        var matrix = build.Dense(4, 4, (i, j) => Entries[i, j] + (i == j ? 1 / (eps - 1) : 0));
        return matrix.Solve(build.DenseOfColumnArrays(drive)).ToColumnMajorArray();
    }
}
