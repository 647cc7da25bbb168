namespace SurfaceModes;

/// <summary>The modes of one part of a picture, with their charges and their errors.</summary>
internal sealed class PartModes
{
    // Up to this size the whole eigen-problem takes about a second.
    private const int MostForAll = 700;
    private const double RitzResidual = 1e-7;

    // A large operator settles the modes down to this share of the faintest that may be wanted, and to this strength.
    private const double Rival = 0.5;
    private const double FaintestSettled = 0.01;

    // Poles this close are one level, as in ModeList. Those within the second are checked together.
    private const double SameLevel = 1e-9;
    private const double SameCluster = 1e-5;

    // Net charges were moved to ½, and no mode is resolved this near to it.
    private const double NearHalf = 1e-3;

    private readonly Arrangement bodies;
    private readonly ModalPart part;
    private readonly PoleAndVector[] poles;

    /// <param name="volume">Of all surfaces, in the arrangement's unit.</param>
    /// <param name="bright">How many bright modes are wanted, of all parts together.</param>
    public PartModes(Arrangement bodies, ModalPart part, double volume, int bright, bool withDark)
    {
        this.bodies = bodies;
        this.part = part;
        var (system, shares) = part.Sector;
        var modal = new ModalSystem(
            system.Operator,
            shares.Times(system.Drives),
            shares.Times(system.Readouts),
            volume
        );
        poles = system.Operator.Rows <= MostForAll ? AllOf(modal) : SomeOf(modal, bright, withDark);
        var modes = ModeList.Of(poles.Select(each => each.Pole).Where(IsMode), volume);
        Modes = [.. modes.Select(mode => mode with { Order = part.Order })];
    }

    /// <summary>Those of its first copy.</summary>
    public Mode[] Modes { get; }

    public int Copies => part.Copies.Length;

    /// <summary>A mode as it is in one copy of the part.</summary>
    public Mode InCopy(int mode, int copy) =>
        copy == 0 || Modes[mode].Strength == 0
            ? Modes[mode]
            : Modes[mode] with
            {
                Axis = ModeList.Upright(part.Copies[copy].Shares.Point(0)),
            };

    /// <summary>−1 if a copy's axis is turned upright the other way than the first's.</summary>
    public int SignOf(int copy)
    {
        int Of(Vector3D direction) => ModeList.Upright(direction) == direction ? 1 : -1;
        return copy == 0 ? 1 : Of(part.Copies[0].Shares.Point(0)) * Of(part.Copies[copy].Shares.Point(0));
    }

    /// <summary>Its density at the picture's points, but for a factor.</summary>
    public double[] DensityOf(int mode, int copy) => part.Copies[copy].Density(ChargeOf(mode));

    /// <summary>Announces some modes for sampling, and gives what then estimates their errors.</summary>
    public Func<ResonanceErrors> Check(IEnumerable<int> chosen)
    {
        const double unchosen = 1e-6;
        double[] places = [.. chosen.Select(mode => PlaceOf(Modes[mode]))];
        RitzPair PairOf(PoleAndVector each)
        {
            bool isChosen = places.Any(place => Math.Abs(place - each.Pole.Depolarization.Real) < SameCluster);
            return new(each.Pole.Depolarization, isChosen ? 1 : unchosen, each.Vector)
            {
                IsMode = isChosen,
                Order = part.Order,
            };
        }

        var outputs = new CheckedOutputs([], Tolerance: 0) { Reflection = bodies.RealReflection };
        var check = new SectorCheck(
            new CoupledSector(bodies, [part.Sector], tolerance: 0),
            outputs,
            [.. poles.Select(PairOf)]
        );
        return () => new(check.Run().Eigenvalues, brightest: []);
    }

    private static double PlaceOf(Mode mode) => 1 / (1 - mode.Permittivity);

    private static PoleAndVector[] AllOf(ModalSystem system)
    {
        var expansion = new PoleExpansion(system);
        return Array.ConvertAll(expansion.Poles, pole => new PoleAndVector(pole, () => expansion.VectorOf(pole.Index)));
    }

    // A uniform field finds the bright ones, and random charges the dark ones.
    private PoleAndVector[] SomeOf(ModalSystem system, int bright, bool withDark)
    {
        bool IsDark(Pole pole) => pole.Trace < ResonanceErrors.Faintest * system.Volume;
        var dark = withDark ? OuterPoles.WithVectors(system).Where(each => IsDark(each.Pole)) : [];
        if (Enumerable.Range(0, 3).All(axis => Simd.Dot(system.Drive[axis], system.Drive[axis]) == 0))
            return [.. dark];

        var search = new OperatorModes(system, RitzResidual);
        var strengths = search.First.Expansion.Poles.Where(IsMode).Select(pole => pole.Trace / system.Volume);
        double least = Math.Max(FaintestSettled, Rival * strengths.OrderDescending().Take(bright).LastOrDefault());
        var space = search.Settling(
            (place, strength) => strength >= least && bodies.Continuum?.Explains(place) != true
        );
        var found = space.Expansion.Poles.Where(pole => !IsDark(pole));
        return [.. found.Select(pole => new PoleAndVector(pole, () => space.ShapeOf(pole).Vector)), .. dark];
    }

    private bool IsMode(Pole pole)
    {
        double place = pole.Depolarization.Real;
        return place is > 0 and < 1 && Math.Abs(place - 0.5) > NearHalf && bodies.Continuum?.Explains(place) != true;
    }

    // Inside a level the eigenvectors are an accident of round-off. So a bright mode is the charge that a field along
    // its axis drives in that level.
    private double[] ChargeOf(int index)
    {
        var mode = Modes[index];
        bool IsOfLevel(double place) => Math.Abs(place - PlaceOf(mode)) < SameLevel;
        PoleAndVector[] level = [.. poles.Where(each => IsOfLevel(each.Pole.Depolarization.Real))];
        if (mode.Strength == 0)
        {
            var own = level[Modes[..index].Count(earlier => IsOfLevel(PlaceOf(earlier)))];
            bool isSecondOfAPair = own.Pole.Depolarization.Imaginary < 0;
            return Array.ConvertAll(own.Vector(), entry => isSecondOfAPair ? entry.Imaginary : entry.Real);
        }

        double[] charge = new double[part.Sector.System.Operator.Rows];
        foreach (var (pole, vector) in level)
        {
            Complex share = pole.Drive.Dot(mode.Axis);
            foreach (var (i, entry) in vector().Index())
                charge[i] += (share * entry).Real;
        }

        return charge;
    }
}
