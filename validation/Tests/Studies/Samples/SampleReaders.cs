using System.Text;
using FsCheck;
using FsCheck.Fluent;

namespace SurfaceModes.Tests;

/// <summary>A test class that hands made-up files to the readers of a sample.</summary>
public abstract class SampleReaders : Scratch
{
    private protected const string Rods = "length = \"Length\", diameter = \"Width\"";

    private protected List<Note> Notes { get; } = [];

    private protected IEnumerable<string> Warnings => Notes.Where(note => note.IsWarning).Select(note => note.Text);

    private protected static void Holds<T>(Gen<T> cases, int trials, Action<T> law) =>
        FsCheck.Check.One(
            Config.QuickThrowOnFailure.WithMaxTest(trials).WithReplay(Law.Seed, 1).WithQuietOnSuccess(true),
            Prop.ForAll(cases.ToArbitrary(), law)
        );

    /// <summary>Null for a refusal.</summary>
    private protected static T? UnlessRefused<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The files with some bytes overwritten, cut out or put in.</summary>
    private protected static Gen<byte[]> Mangled(Gen<string> files)
    {
        var bytes = Gen.OneOf(
            Gen.Choose(0, 255),
            Gen.Elements([.. "\0\n\t ,;\"#.-e09%".Select(letter => (int)letter)])
        );
        var edits =
            from place in Gen.OneOf(Gen.Choose(0, 100), Gen.Choose(0, 100_000))
            from cut in Gen.Elements(0, 1, 1, 5, 40, 3000)
            from count in Gen.Choose(0, 3)
            from added in bytes.ArrayOf(count)
            select (Place: place, Cut: cut, Added: added);

        static byte[] Apply(byte[] file, (int Place, int Cut, int[] Added) edit)
        {
            int place = edit.Place % (file.Length + 1);
            return [.. file[..place], .. edit.Added.Select(value => (byte)value), .. file.Skip(place + edit.Cut)];
        }

        return from file in files
            from count in Gen.Choose(1, 6)
            from some in edits.ArrayOf(count)
            select some.Aggregate(Encoding.UTF8.GetBytes(file), Apply);
    }

    private protected Sizes SizesOf(string table, string keys = Rods) => SizesOf(Encoding.UTF8.GetBytes(table), keys);

    private protected Sizes SizesOf(byte[] table, string keys = Rods)
    {
        var document = DocumentOn(table, keys);
        return SizesKey.Read(document, document.Required("ensemble"), Notes.Add);
    }

    private protected MeasuredCurve CurveOf(string export, string keys = "") =>
        CurveOf(Encoding.UTF8.GetBytes(export), keys);

    private protected MeasuredCurve CurveOf(byte[] export, string keys = "") =>
        MeasuredFile.Read(DocumentOn(export, keys).Required("ensemble"), Notes.Add);

    private TomlValue DocumentOn(byte[] file, string keys)
    {
        Notes.Clear();
        Save("table.csv", file);
        string more = keys == "" ? "" : $", {keys}";
        return TomlDocument.Parse($"ensemble = {{ file = \"table.csv\"{more} }}", PathTo("study.toml"));
    }
}
