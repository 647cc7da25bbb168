namespace SurfaceModes;

/// <summary>
/// The error of the bodies' dipoles under a field on one of them. A body's dipole is the reaction on a second field
/// that acts on it alone, so the theorem applies, but for a core's or a shell's own surface. The dipoles stay
/// uncorrected, and this is an estimate.
/// </summary>
internal static class DipoleErrors
{
    // Each body costs three solutions. So only the strongest are checked, and the others are taken to be no worse.
    private const int MostBodies = 8;

    private const string Quantity = "the dipoles";

    /// <summary>Relative to all the dipoles together.</summary>
    public static ErrorFigure[] Of(ArrangementResponse response, Drive drive, CheckedOutputs outputs)
    {
        if (outputs.Media.Count == 0)
            return [];

        var arrangement = response.Arrangement;
        var dipoles = response.Dipoles(outputs.Media[0], drive);
        var others = Enumerable.Range(0, dipoles.Length).Where(number => number != drive.Body);
        int[] bodies = [drive.Body, .. others.OrderByDescending(number => dipoles[number].Length).Take(MostBodies - 1)];

        var uniform = response.ReactionsOf(UniformField.AlongAxes).Sectors;
        var sectors = CoupledSector.AllOf(arrangement, uniform, outputs.Tolerance, bodies);
        var equation = new CheckedEquation(sectors, Math.Pow(arrangement.Scale, 3), outputs);
        var reactions = equation.Reactions(media => OwnReactions(response, media, bodies), corrects: false);
        ErrorFigure In(Media media, BoundedReactions found) =>
            InField(found, drive.Field, row => GainOf(arrangement, media, bodies[row / 3]));
        return [.. outputs.Media.Zip(reactions, In)];
    }

    /// <summary>That of one body's dipole, or of several whose reactions have the driven body's fields first.</summary>
    /// <param name="gain">A factor on each row's error.</param>
    public static ErrorFigure InField(BoundedReactions reactions, Vector3D field, Func<int, double> gain)
    {
        double Length(Func<int, int, Complex> entry) =>
            Enumerable
                .Range(0, reactions.Count)
                .Select(row => (entry(row, 0) + entry(row, 1) + entry(row, 2)).Magnitude)
                .Aggregate(double.Hypot);

        double dipoles = Length((row, axis) => field[axis] * reactions.Values[row, axis]);
        double error = Length((row, axis) => gain(row) * Math.Abs(field[axis]) * reactions.Errors[row, axis]);
        double floor = Length((row, axis) => Math.Abs(field[axis]) * reactions.Floors[row, axis]);
        return error == 0 ? new(Quantity, 0) : new(Quantity, error / dipoles, floor / dipoles);
    }

    // A core's reaction is its dipole times its shell's permittivity. Its error is in the shell's own dipole too.
    private static double GainOf(Arrangement arrangement, Media media, int number)
    {
        var body = arrangement.Bodies[number];
        int surface = Array.IndexOf(arrangement.Surfaces, body);
        bool isCore = surface >= 0 && arrangement.ShellOf(body) is not null && media.Outside[surface] != 0;
        return isCore ? 2 * Math.Max(1, 1 / media.Outside[surface].Magnitude) : 1;
    }

    // Only the columns of the first body's fields are read.
    private static Complex[,] OwnReactions(ArrangementResponse response, Media media, int[] bodies)
    {
        var arrangement = response.Arrangement;
        var reactions = new Complex[3 * bodies.Length, 3 * bodies.Length];
        for (int axis = 0; axis < 3; axis++)
        {
            var dipoles = response.Dipoles(media, new(bodies[0], Vector3D.Of(each => each == axis ? 1 : 0)));
            for (int row = 0; row < 3 * bodies.Length; row++)
            {
                foreach (var body in arrangement.Bodies.Where(body => arrangement.IsWithin(body, bodies[row / 3])))
                    reactions[row, axis] += dipoles[body.Number][row % 3];
            }
        }

        return reactions;
    }
}
