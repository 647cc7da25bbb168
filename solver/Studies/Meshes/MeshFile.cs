using System.Buffers.Binary;
using System.Text;

namespace SurfaceModes.Studies;

/// <summary>Reads the triangles of an STL, OBJ or Gmsh file, as they stand. <see cref="ClosedSurface"/> makes a surface of them.</summary>
internal static class MeshFile
{
    public const int LimitInMebibytes = 512, MaxTriangles = 2_000_000;

    private const int StlHeader = 84, StlRecord = 50;

    public static TriangleMesh Read(string path)
    {
        string ending = Path.GetExtension(path).ToLowerInvariant();
        if (ending is not (".stl" or ".obj" or ".msh"))
            throw new InputException($"{path}: a mesh's name must end in .stl, .obj or .msh.");
        byte[] bytes = InputFile.ReadBytes(path, LimitInMebibytes);
        var mesh = new MeshBuilder(path);
        if (ending == ".stl" && IsBinaryStl(bytes))
            ReadBinaryStl(bytes, mesh);
        else if (ending == ".stl")
            ReadTextStl(new(bytes, path), mesh);
        else if (ending == ".obj")
            ReadObj(new(bytes, path), mesh);
        else
            new GmshFile(new(bytes, path), mesh).Read();
        return mesh.ToMesh();
    }

    // A binary file may start with "solid" too, so its length and its zeros decide.
    private static bool IsBinaryStl(byte[] bytes) => bytes.Length >= StlHeader && (bytes.Length == StlHeader + (long)StlRecord * BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(80))
        || (bytes.AsSpan(0, StlHeader).Contains((byte)0) && !Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 4000)).Replace("\0", "", StringComparison.Ordinal).Contains("vertex", StringComparison.OrdinalIgnoreCase)));

    private static void ReadBinaryStl(byte[] bytes, MeshBuilder mesh)
    {
        uint count = BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(80));
        if (count > (bytes.Length - StlHeader) / StlRecord)
            throw mesh.Error(Invariant($"it is truncated: it announces {count} triangles and holds {(bytes.Length - StlHeader) / StlRecord}. Export or copy it again."));
        mesh.RequireRoomFor(count);
        int Corner(int at) => mesh.AddVertex(new(BitConverter.ToSingle(bytes, at), BitConverter.ToSingle(bytes, at + 4), BitConverter.ToSingle(bytes, at + 8)));
        for (int t = 0, at = StlHeader; t < count; t++, at += StlRecord)
            mesh.AddFace([Corner(at + 12), Corner(at + 24), Corner(at + 36)]);
    }

    private static void ReadTextStl(MeshTokens tokens, MeshBuilder mesh)
    {
        List<int> corners = [];
        bool closed = false;
        while (tokens.Next() is { Length: > 0 } word)
        {
            closed = Ascii.EqualsIgnoreCase(word, "endsolid"u8) || (closed && !Ascii.EqualsIgnoreCase(word, "vertex"u8));
            if (Ascii.EqualsIgnoreCase(word, "vertex"u8))
            {
                corners.Add(mesh.AddVertex(tokens.Point()));
            }
            else if (Ascii.EqualsIgnoreCase(word, "endloop"u8))
            {
                mesh.AddFace(corners.Count >= 3 ? [.. corners] : throw tokens.Error("a facet needs three vertices."));
                corners.Clear();
            }
            else if (closed || Ascii.EqualsIgnoreCase(word, "solid"u8))
            {
                // The rest of the line is a name.
                tokens.SkipLine();
            }
        }

        if (!closed)
            throw mesh.Error("it is truncated, or no STL file: it does not end with 'endsolid'. Export or copy it again.");
    }

    private static void ReadObj(MeshTokens tokens, MeshBuilder mesh)
    {
        for (List<int> corners = []; tokens.Next() is { Length: > 0 } word; tokens.SkipLine(), corners.Clear())
        {
            if (word is [(byte)'v'])
                mesh.AddVertex(tokens.Point());
            if (word is not [(byte)'f'])
                continue;

            // A corner is vertex/texture/normal, and a negative number counts back from the last vertex.
            while (tokens.NextInLine() is { Length: > 0 } corner)
            {
                long number = tokens.Whole(corner.IndexOf((byte)'/') is >= 0 and var slash ? corner[..slash] : corner), index = number < 0 ? mesh.VertexCount + number : number - 1;
                corners.Add(index is >= 0 and < int.MaxValue ? (int)index : throw tokens.Error(Invariant($"there is no vertex {number}.")));
            }

            mesh.AddFace(corners.Count >= 3 ? [.. corners] : throw tokens.Error("a face needs three vertices. The file may be truncated."));
        }
    }
}
