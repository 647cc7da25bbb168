namespace SurfaceModes;

/// <summary>
/// Makes a profile of lines and arcs from its corners. A corner on the axis is rounded against its mirror image.
/// </summary>
internal sealed class CornerProfile
{
    // A line or a turn under this is round-off: two fillets then meet, or a face meets the axis squarely.
    private const double Negligible = 1e-11;

    private static readonly Planar Outwards = new(1, 0);
    private static readonly Planar Inwards = new(-1, 0);

    private readonly Corner[] corners;
    private readonly double scale;
    private readonly double centre;
    private readonly Planar[] places;
    private readonly List<Piece> pieces = [];
    private readonly List<ContinuousSpectrum> spectra = [];

    private CornerProfile(Corner[] corners)
    {
        this.corners = corners;
        scale = CornerList.SizeOf(corners);
        centre = (corners.Max(corner => corner.Z) + corners.Min(corner => corner.Z)) / 2;
        places = [.. corners.Select(corner => new Planar(corner.Rho / scale, (corner.Z - centre) / scale))];
    }

    private int Last => corners.Length - 1;

    /// <summary>The body about z whose corners run from the axis to the axis, in either direction.</summary>
    /// <exception cref="ArgumentException">
    /// The line crosses itself or the axis, a fillet does not fit, or the body is too thin.
    /// </exception>
    public static Profile Of(IReadOnlyList<Corner> corners)
    {
        var profile = new CornerProfile(CornerList.Cleaned(corners)).Build();
        Lengths.CheckAspect(profile.AspectRatio, CornerList.Key);
        return profile;
    }

    private Profile Build()
    {
        for (int i = 0; i <= Last; i++)
        {
            AddCorner(i);
            if (i < Last)
                AddSide(i);
        }

        // A fillet that takes a whole face ends on the axis, but for round-off.
        pieces[0] = pieces[0] with { Start = pieces[0].Start with { Rho = 0 } };
        pieces[^1] = pieces[^1] with { End = pieces[^1].End with { Rho = 0 } };

        ProfileSegment[] segments = [.. Enumerable.Range(0, pieces.Count).SelectMany(SegmentsOf)];
        RequireFilletsClear();
        return new(segments, scale, Vector3D.UnitZ, centre) { Continuum = ContinuousSpectrum.Union(spectra) };
    }

    // The direction of the side after a corner. Before the first and after the last, it is square to the axis.
    private Planar Side(int i)
    {
        if (i < 0)
            return Outwards;
        return i == Last ? Inwards : (places[i + 1] - places[i]).Unit();
    }

    // On the axis this is half of the corner's turn, and the mirror image has the other half.
    private double Turn(int i)
    {
        double turn = Side(i - 1).TurnTo(Side(i));
        return Math.Abs(turn) < Negligible ? 0 : turn;
    }

    /// <summary>How much of each side beside it a fillet takes.</summary>
    private double Setback(int i)
    {
        double halfOfWhole = i == 0 || i == Last ? Turn(i) : Turn(i) / 2;
        return corners[i].Fillet / scale * Math.Abs(Math.Tan(halfOfWhole));
    }

    private void AddCorner(int i)
    {
        double turn = Turn(i);
        double radius = corners[i].Fillet / scale;
        if (turn == 0)
            return;
        if (radius == 0)
        {
            bool isTip = i == 0 || i == Last;
            spectra.Add(isTip ? ContinuousSpectrum.OfTip(Math.PI / 2 - turn) : ContinuousSpectrum.OfEdge(turn));
            return;
        }

        Require.That(
            radius >= Lengths.LeastFillet,
            CornerList.Key,
            $"has a fillet at {corners[i]} under a millionth of the body; make it larger, or 0 for a sharp edge"
        );

        // On the axis, the arc ends straight above or below the corner.
        double lift = Math.Sign(turn) * radius * (1 / Math.Cos(turn) - 1);
        var start = i == 0 ? places[i] + new Planar(0, lift) : places[i] - Setback(i) * Side(i - 1);
        var end = i == Last ? places[i] - new Planar(0, lift) : places[i] + Setback(i) * Side(i);
        pieces.Add(new(start, Side(i - 1), end, Side(i), Math.Sign(turn) / radius, radius * Math.Abs(turn)));
    }

    private void AddSide(int i)
    {
        double whole = (places[i + 1] - places[i]).Length;
        double taken = Setback(i) + Setback(i + 1);
        string side = Invariant($"the side from {corners[i]} to {corners[i + 1]} is {scale * whole:G4} long");
        Require.That(
            taken <= whole + Negligible,
            CornerList.Key,
            $"has a fillet that does not fit: {side}, and its fillets need {scale * taken:G4}"
        );
        if (whole - taken <= Negligible)
            return;
        var start = places[i] + Setback(i) * Side(i);
        var end = places[i + 1] - Setback(i + 1) * Side(i);
        pieces.Add(new(start, Side(i), end, Side(i), Curvature: 0, whole - taken));
    }

    // A piece is two segments, which run from its ends to its middle. Segments that meet share their anchor exactly.
    private ProfileSegment[] SegmentsOf(int k)
    {
        var piece = pieces[k];
        var end = k + 1 < pieces.Count ? pieces[k + 1].Start : piece.End;
        return
        [
            new ArcSegment(
                piece.Start,
                piece.StartDirection,
                piece.Curvature,
                piece.Length / 2,
                sense: 1,
                JointBefore(k)
            ),
            new ArcSegment(
                end,
                -1 * piece.EndDirection,
                -piece.Curvature,
                piece.Length / 2,
                sense: -1,
                JointBefore(k + 1)
            ),
        ];
    }

    private Joint JointBefore(int k)
    {
        var arriving = k == 0 ? Outwards : pieces[k - 1].EndDirection;
        var leaving = k == pieces.Count ? Inwards : pieces[k].StartDirection;
        if (Math.Abs(arriving.TurnTo(leaving)) >= Negligible)
            return Joint.Corner;
        bool isOnAxis = k == 0 || k == pieces.Count;
        return isOnAxis || pieces[k - 1].Curvature == pieces[k].Curvature ? Joint.Smooth : Joint.Bend;
    }

    // A fillet can reach across to a side that its corner is clear of.
    private void RequireFilletsClear()
    {
        const int stepsOfAnArc = 24;
        IEnumerable<Planar> Points(Piece piece)
        {
            var segment = new ArcSegment(
                piece.Start,
                piece.StartDirection,
                piece.Curvature,
                piece.Length,
                sense: 1,
                Joint.Smooth
            );
            int steps = piece.Curvature == 0 ? 1 : stepsOfAnArc;
            return Enumerable.Range(0, steps).Select(step => segment.Point(piece.Length * step / steps));
        }

        CornerList.RequireNoCrossing([.. pieces.SelectMany(Points), pieces[^1].End], scale, centre);
    }

    private sealed record Piece(
        Planar Start,
        Planar StartDirection,
        Planar End,
        Planar EndDirection,
        double Curvature,
        double Length
    );
}
