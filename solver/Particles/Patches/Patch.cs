using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>A range of one of a chart's parameters.</summary>
internal readonly record struct Band(double From, double To)
{
    public double Width => To - From;
}

/// <summary>
/// A rectangle of a chart, with coordinates of its own from 0 to 1. Patches need not match at their sides.
/// </summary>
/// <param name="Surface">The place of its body among the arrangement's surfaces.</param>
internal sealed record Patch(Chart Chart, int Surface, Band U, Band V)
{
    public static Patch Whole(Chart chart, int surface) => new(chart, surface, new(0, 1), new(0, 1));

    /// <inheritdoc cref="Chart.Map"/>
    [MethodImpl(Simd.Hot)]
    public void Map(RealMatrix points, RealMatrix? areaNormals)
    {
        Simd.Run(new IntoChart(U, V, points));
        Chart.Map(points, areaNormals);
        for (int axis = 0; areaNormals is not null && axis < 3; axis++)
            Simd.Scale(areaNormals[axis], U.Width * V.Width);
    }

    public Band BandOf(bool acrossU) => acrossU ? U : V;

    /// <summary>A side that is none of its chart's is smooth.</summary>
    public Ends EndsOf(bool acrossU)
    {
        var (band, ends) = (BandOf(acrossU), acrossU ? Chart.AlongU : Chart.AlongV);
        return new(band.From == 0 ? ends.Low : Joint.Smooth, band.To == 1 ? ends.High : Joint.Smooth);
    }

    /// <summary>Its two parts, of which the first has this share of u or of v.</summary>
    public Patch[] Cut(bool acrossU, double share = 0.5)
    {
        var whole = BandOf(acrossU);
        double at = whole.From + share * whole.Width;
        Band[] parts = [whole with { To = at }, whole with { From = at }];
        return Array.ConvertAll(parts, part => acrossU ? this with { U = part } : this with { V = part });
    }

    private readonly struct IntoChart(Band u, Band v, RealMatrix points) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (int i = 0; i < points.Stride; i += T.Count)
            {
                (u.From + u.Width * T.Load(ref points[0, i], 0)).Store(ref points[0, i], 0);
                (v.From + v.Width * T.Load(ref points[1, i], 0)).Store(ref points[1, i], 0);
            }
        }
    }
}
