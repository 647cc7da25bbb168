using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>
/// Any sources beside bodies on one axis, as a sector for each azimuthal wave that counts. The rest of them is left
/// untreated, and the bound is told how much that is.
/// </summary>
internal sealed class SourceWaves
{
    private const double LeastShare = 1e-18;

    // By symmetry a wave with less has none.
    private const double Absent = 1e-26;

    // This bounds the memory of all orders' matrices, at about 1 GB.
    private const double MostEntries = 1.2e8;

    // The waves up to order 1 are always solved, if a source has them.
    private const int DipoleWaves = 3;

    private readonly NystromDiscretisation bodies;
    private readonly SourceSet sources;
    private readonly RingSampler sampler;
    private readonly ConcurrentDictionary<(Body, Node[]), Lazy<RingSeries>> series = new();

    public SourceWaves(NystromDiscretisation bodies, SourceSet sources)
    {
        this.bodies = bodies;
        this.sources = sources;
        sampler = new(bodies);
        Across = bodies.Layout.AcrossTowards(sources.Singular.FirstOrDefault()?.Place);
        RingSeries[] solved = [.. Surfaces.Select(body => SeriesOn(body, bodies.GridOf(body).Nodes))];
        int count = solved.Max(each => each.Waves);

        // By source, by surface and by wave.
        double[][][] energies =
        [
            .. sources.Sources.Select((_, k) => Array.ConvertAll(solved, each => each.EnergiesOf(k, count))),
        ];
        Waves = Array.ConvertAll(Kept(energies, count), AzimuthalWave.OfNumber);
        Sectors = SectorsOf(solved);
    }

    /// <summary>
    /// The directions of the azimuths 0 and π/2. A source at the first drives only half of the waves.
    /// </summary>
    public (Vector3D First, Vector3D Second) Across { get; }

    public AzimuthalWave[] Waves { get; }

    /// <summary>One for each wave.</summary>
    public Sector[] Sectors { get; }

    private Body[] Surfaces => bodies.Layout.Arrangement.Surfaces;

    private RingSeries SeriesOn(Body body, Node[] nodes) =>
        series.GetOrAdd((body, nodes), _ => new(() => new(bodies.Layout, Across, body, nodes, sources))).Value;

    private int[] Kept(double[][][] energies, int count)
    {
        double share = Math.Max(LeastShare, bodies.UntreatedShare);
        double entries = bodies.Layout.Alike.Sum(alike =>
            (double)bodies.GridOf(alike[0].Target).Nodes.Length * bodies.GridOf(alike[0].Source).Nodes.Length
        );
        int highest = (int)Math.Clamp(MostEntries / entries, 1, RingSeries.MaxOrder);

        IEnumerable<double[]> byWave = energies.Select(ofSource =>
            Enumerable.Range(0, count).Select(wave => ofSource.Sum(own => own[wave])).ToArray()
        );
        HashSet<int> needed = [0];
        foreach (double[] own in byWave)
        {
            double whole = own.Sum();
            double beyond = 0;
            for (int wave = count - 1; wave > 0; wave--)
            {
                beyond += own[wave];
                if ((beyond > share * whole || wave < DipoleWaves) && own[wave] > Absent * whole)
                    needed.Add(wave);
            }
        }

        return [.. needed.Where(wave => AzimuthalWave.OfNumber(wave).Order <= highest).Order()];
    }

    // Like every integral of the bound, it is taken by the fine rule, and the rough one measures that rule's error.
    private double UntreatedOf(int source)
    {
        double EnergyLeftOut(Body body, Node[] nodes)
        {
            var onRule = SeriesOn(body, nodes);
            double[] energies = onRule.EnergiesOf(source, onRule.Waves);
            var left = Enumerable.Range(0, onRule.Waves).Except(Waves.Select(wave => wave.Number));
            return left.Sum(wave => energies[wave]);
        }

        double RootIn(Body body)
        {
            double fine = EnergyLeftOut(body, sampler.Fine[body]);
            double rough = EnergyLeftOut(body, sampler.Rough[body]);
            return Math.Sqrt(fine + Math.Abs(fine - rough));
        }

        return Surfaces.Sum(RootIn);
    }

    // If the most azimuths leave a tail, every wave beyond it may have as much.
    private double Unseen()
    {
        double tail = Surfaces.Max(body => SeriesOn(body, sampler.Fine[body]).Unresolved);
        return Math.Pow(RingSeries.OrderOfTail * tail, 2);
    }

    private Sector[] SectorsOf(RingSeries[] solved)
    {
        var blocks = bodies.BlocksUpTo(Waves[^1].Order);
        Lazy<double> unseen = new(Unseen);
        Lazy<double[]> untreated = new(() => [.. Enumerable.Range(0, sources.Sources.Count).Select(UntreatedOf)]);
        Sector SectorOf(AzimuthalWave wave)
        {
            var applied = Array.ConvertAll(solved, each => each.Of(wave));
            var drives = Array.ConvertAll(applied, each => each.Fluxes);
            var readouts = Array.ConvertAll(applied, each => each.Potentials.Times(-wave.Norm));
            Sampling Sample(RealMatrix charges, double _) =>
                sampler.Sample(new(wave.Order, charges), (body, nodes) => SeriesOn(body, nodes).Of(wave)) with
                {
                    Unseen = unseen.Value,
                    Untreated = wave.Order == 0 ? untreated.Value : [],
                };
            return Sector.OfEachSource(new(bodies.Layout.Arrangement, blocks[wave.Order], drives, readouts)) with
            {
                Announce = charges => sampler.Announce(new(wave.Order, charges)),
                Sampler = Sample,
            };
        }

        return Array.ConvertAll(Waves, SectorOf);
    }
}
