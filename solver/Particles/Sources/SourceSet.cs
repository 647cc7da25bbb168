using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>Sources whose reactions on each other are asked for, such as the three orientations of a dipole.</summary>
/// <param name="Name">What outputs call them.</param>
/// <param name="Sources">Those that a method projects. Without <see cref="Weights"/>, they are also reported.</param>
internal sealed record SourceSet(string Name, IReadOnlyList<ISource> Sources)
{
    /// <summary>
    /// Gives each source that is reported as a sum of those that are projected. So an image can follow the substrate's
    /// permittivity, and an electron the row, while the method projects only once.
    /// </summary>
    public Func<Media, Complex[][]>? Weights { get; init; }

    /// <summary>Whether the weights read <see cref="Media.Row"/>.</summary>
    public bool ChangesByRow { get; init; }

    /// <summary>For each row, the most that a sum's field is off on the bodies. Null if the sums are exact.</summary>
    public double[]? FieldErrors { get; init; }

    /// <summary>The reactions that they have with no body there, which only a substrate gives.</summary>
    public Func<Media, Complex[,]>? WithoutBodies { get; init; }

    /// <summary>One of each that lie in the same place.</summary>
    public IEnumerable<ISource> Singular =>
        Sources
            .Where(source => double.IsFinite(source.DistanceFrom(default)))
            .DistinctBy(source => source.Place ?? (object)source);

    private Complex[][] Themselves =>
        [.. Sources.Select((_, own) => Sources.Select((_, k) => k == own ? Complex.One : 0).ToArray())];

    public double FieldErrorIn(Media media) => FieldErrors is not null && media.Row is { } row ? FieldErrors[row] : 0;

    /// <summary>Gives the weights in any media. It gives the same arrays again wherever nothing has changed.</summary>
    public Func<Media, Complex[][]> SharedWeights()
    {
        ConcurrentDictionary<(int?, Complex), Complex[][]> known = new();
        return media => known.GetOrAdd((media.Row, media.Substrate), _ => Weights?.Invoke(media) ?? Themselves);
    }

    /// <summary>The reactions of those that are reported, from the reactions of those that are projected.</summary>
    public Complex[,] Reported(Complex[,] projected, Media media)
    {
        if (Weights?.Invoke(media) is not { } weights)
            return projected;

        var reactions = new Complex[weights.Length, weights.Length];
        for (int entry = 0; entry < reactions.Length; entry++)
        {
            var (a, b) = Math.DivRem(entry, weights.Length);
            for (int term = 0; term < projected.Length; term++)
            {
                var (i, j) = Math.DivRem(term, Sources.Count);
                reactions[a, b] += weights[a][i] * projected[i, j] * weights[b][j];
            }
        }

        return reactions;
    }

    /// <summary>The bodies' reactions with those that there are without them.</summary>
    public Complex[,] Completed(Complex[,] ofBodies, Media media)
    {
        if (WithoutBodies?.Invoke(media) is not { } sum)
            return ofBodies;

        for (int entry = 0; entry < sum.Length; entry++)
        {
            var (a, b) = Math.DivRem(entry, sum.GetLength(0));
            sum[a, b] += ofBodies[a, b];
        }

        return sum;
    }
}
