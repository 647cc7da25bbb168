using MathNet.Numerics.Distributions;

namespace SurfaceModes.Tests;

/// <summary>Simulated solvers. Each gives its signed errors on some meshes, in units of the tolerance.</summary>
internal sealed class SolverZoo(int[] meshes, int seed)
{
    private const double LeastOrder = 0.4;
    private const double MostOrder = 3;
    private const double MostNoise = 0.05;

    private readonly Random random = new(seed);

    // Over that of the finest mesh.
    private readonly double[] widths = [.. meshes.Select(unknowns => Math.Sqrt((double)meshes[^1] / unknowns))];

    /// <summary>Their limit is the reference.</summary>
    public Func<double[]>[] Right => [Power, PowerTimesLogarithm, Crossing, NoiseFloor];

    /// <summary>Their last row is within the tolerance. Their limit is 3 to 10 off, or they have none.</summary>
    public Func<double[]>[] Wrong => [Biased, BiasedWithTwoTerms, Logarithm, Erratic];

    private double[] Power() => Decaying(_ => 1);

    private double[] PowerTimesLogarithm()
    {
        double finest = 1 + Math.Log(meshes[^1]) / 2;
        return Decaying(width => 1 - Math.Log(width) / finest);
    }

    // Two orders of opposite sign, which cancel on one of the middle meshes.
    private double[] Crossing()
    {
        double zero = widths[random.Next(1, widths.Length - 1)];
        return Decaying(width => 1 - width / zero);
    }

    private double[] NoiseFloor()
    {
        double size = LastError() / 10;
        double order = Between(2, 6);
        double floor = Between(0, 0.1);
        return [.. widths.Select(width => size * Math.Pow(width, order) + floor * Gaussian())];
    }

    private double[] Biased() => Cancelling(_ => 1);

    private double[] BiasedWithTwoTerms()
    {
        double second = Between(-0.3, 0.3);
        return Cancelling(width => (1 + second * width) / (1 + second));
    }

    private double[] Logarithm()
    {
        double last = Between(-1, 1);
        double slope = Between(1, 10);
        return [.. Noisy(width => slope * Math.Log(width)).Select(value => last + value)];
    }

    private double[] Erratic()
    {
        double size = Between(3, 50);
        return [.. widths.SkipLast(1).Select(_ => size * Gaussian()), Between(-1, 1)];
    }

    private double[] Decaying(Func<double, double> factor)
    {
        double size = LastError();
        double order = Between(LeastOrder, MostOrder);
        return Noisy(width => size * Math.Pow(width, order) * factor(width));
    }

    // The error of the meshes cancels the bias on the finest one.
    private double[] Cancelling(Func<double, double> factor)
    {
        while (true)
        {
            double bias = Between(3, 10);
            double size = bias - Between(-1, 1);
            double order = Between(LeastOrder, MostOrder);
            double[] ofMeshes = Noisy(width => size * Math.Pow(width, order) * factor(width));
            double[] errors = [.. ofMeshes.Select(ofMesh => bias - ofMesh)];
            if (Math.Abs(errors[^1]) <= 1)
                return errors;
        }
    }

    private double[] Noisy(Func<double, double> atWidth)
    {
        double noise = Between(0, MostNoise);
        return [.. widths.Select(width => atWidth(width) * (1 + noise * Gaussian()))];
    }

    private double LastError() => Math.Exp(Between(Math.Log(0.02), Math.Log(0.9)));

    private double Between(double least, double most) => ContinuousUniform.Sample(random, least, most);

    private double Gaussian() => MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1);
}
