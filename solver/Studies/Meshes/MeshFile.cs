namespace SurfaceModes.Studies;

/// <summary>Reads the particle's surface from an STL, OBJ, Gmsh or COMSOL file.</summary>
internal static class MeshFile
{
    public const int LimitInMebibytes = 512;

    /// <param name="groups">What the user chose as the particle, or null.</param>
    /// <param name="tell">Told if parts of the file were joined.</param>
    public static ClosedSurface Read(string path, IReadOnlyList<string>? groups, Action<Note> tell)
    {
        var choice = new GroupChoice(ContentsOf(path));
        var notes = new List<Note>();
        var mesh = (groups is null ? choice.Whole(notes.Add) : choice.Chosen(groups)).ToTriangles();
        try
        {
            var surface = ClosedSurface.Of(mesh, path);
            notes.ForEach(tell);
            return surface with { AdviceOnGroups = groups is null ? choice.Advice() : "" };
        }
        catch (InputException refusal)
        {
            throw new InputException(refusal.Message + choice.Advice());
        }
    }

    public static MeshContents ContentsOf(string path)
    {
        Action<byte[], MeshContents> read = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".stl" => (bytes, mesh) => StlFile.Read(bytes, path, mesh),
            ".obj" => (bytes, mesh) => new ObjFile(new(bytes, path), mesh).Read(),
            ".msh" => (bytes, mesh) => new GmshFile(new(bytes, path), mesh).Read(),
            ".mphtxt" => (bytes, mesh) => new ComsolFile(new(bytes, path), mesh).Read(),
            _ => throw new InputException($"{path}: a mesh's name must end in .stl, .obj, .msh or .mphtxt."),
        };
        var contents = new MeshContents(path);
        read(InputFile.ReadBytes(path, LimitInMebibytes), contents);
        contents.RequireWhole();
        return contents;
    }
}
