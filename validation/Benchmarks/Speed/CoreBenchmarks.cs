using System.Runtime.CompilerServices;
using BenchmarkDotNet.Attributes;
using MathNet.Numerics.LinearAlgebra;

namespace SurfaceModes.Benchmarks;

/// <summary>
/// Warm times on one core: our code, the appendix's plain form, MathNet's kernels, and the core's own limit.
/// </summary>
public class CoreBenchmarks
{
    internal const int Particles = 200;
    internal const int Size = 64;
    internal const int Points = 240;
    internal const int PeakSteps = 100_000;
    internal const int PeakChains = 12;

    private readonly ParticleSolver solver = new(PaperEnsembles.Spheroids(Particles, PaperEnsembles.Filtered));
    private readonly Shape fourBumps = CaseLibrary.BuiltInShape("four-bumps");
    private readonly RealMatrix left = RealMatrix.Of(Size, Points, (i, j) => Math.Sin(i + j * j));
    private readonly RealMatrix right = RealMatrix.Of(Size, Points, (i, j) => Math.Cos(i * i + j));
    private readonly RealMatrix product = new(Size, Size);
    private readonly RealMatrix system;
    private readonly Matrix<double> plainLeft;
    private readonly Matrix<double> plainRight;
    private readonly Matrix<double> plainSystem;

    public CoreBenchmarks()
    {
        system = ProjectionMethod.Solve(fourBumps, 7).System.Operator.ToMatrix();
        static Matrix<double> Plain(RealMatrix matrix) =>
            Matrix<double>.Build.Dense(matrix.Rows, matrix.Columns, (i, j) => matrix[i, j]);
        plainLeft = Plain(left);
        plainRight = Plain(right);
        plainSystem = Plain(system);
        MathNet.Numerics.Control.UseSingleThread();
    }

    /// <summary>
    /// Drawing, matrices, modes, peaks and residuals, as a mean over the first of the paper's spheroids.
    /// </summary>
    [Benchmark(OperationsPerInvoke = Particles)]
    public int Particle() => Enumerable.Range(0, Particles).Sum(index => solver.Solve(index).Cases.Length);

    [Benchmark]
    public double Baseline()
    {
        var plain = new AppendixSystem(fourBumps, 7, rings: 24);
        return Enumerable.Range(0, 200).Max(k => plain.Polarizability(new(-3 + 0.01 * k, 0.01)).Norm);
    }

    [Benchmark]
    public double FourBumps() => AutoMethod.Solve(fourBumps, 1e-8).ErrorEstimate;

    /// <summary>One block of the projection, on one batch of points.</summary>
    [Benchmark]
    public void Product() => MatrixProduct.Add(product, left, right);

    [Benchmark]
    public object MathNetProduct() => plainLeft.TransposeAndMultiply(plainRight);

    [Benchmark]
    public object Eigen() => new Eigensystem(system);

    [Benchmark]
    public object MathNetEigen() => plainSystem.Evd(Symmetricity.Asymmetric);

    [Benchmark]
    public double Peak()
    {
        Simd.Run(new MultiplyAdds(product));
        return product[0, 0];
    }

    internal static int Lanes()
    {
        var result = new RealMatrix(1, 2);
        Simd.Run(new MultiplyAdds(result));
        return (int)result[0, 1];
    }

    /// <summary>Independent chains of fused multiply-adds, all in registers.</summary>
    private readonly struct MultiplyAdds(RealMatrix result) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            T x = 1e-9 * result.Rows;
            T a = 1;
            T b = 2;
            T c = 3;
            T d = 4;
            T e = 5;
            T f = 6;
            T g = 7;
            T h = 8;
            T i = 9;
            T j = 10;
            T k = 11;
            T l = 12;
            for (int step = 0; step < PeakSteps; step++)
            {
                a = T.MultiplyAdd(x, a, a);
                b = T.MultiplyAdd(x, b, b);
                c = T.MultiplyAdd(x, c, c);
                d = T.MultiplyAdd(x, d, d);
                e = T.MultiplyAdd(x, e, e);
                f = T.MultiplyAdd(x, f, f);
                g = T.MultiplyAdd(x, g, g);
                h = T.MultiplyAdd(x, h, h);
                i = T.MultiplyAdd(x, i, i);
                j = T.MultiplyAdd(x, j, j);
                k = T.MultiplyAdd(x, k, k);
                l = T.MultiplyAdd(x, l, l);
            }

            (result[0, 0], result[0, 1]) = ((a + b + c + d + e + f + g + h + i + j + k + l).Sum(), T.Count);
        }
    }
}
