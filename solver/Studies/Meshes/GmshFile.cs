namespace SurfaceModes.Studies;

/// <summary>Reads Gmsh's formats 2.2 and 4.1, as text or binary. If there are tetrahedra, their outer faces are the surface.</summary>
internal sealed class GmshFile(MeshTokens tokens, MeshBuilder mesh)
{
    private const int Triangle = 2, Quadrangle = 3, Tetrahedron = 4, CurvedTriangle = 9, CurvedTetrahedron = 11;

    // The nodes of each element type, from 0, as far as the second order.
    private static readonly int[] NodeCounts = [0, 2, 3, 4, 4, 8, 6, 5, 3, 6, 9, 10, 27, 18, 14, 1, 8, 20, 15, 13];

    private readonly Dictionary<long, int> nodes = [];
    private readonly HashSet<(int, int, int)> outerFaces = [];
    private readonly List<int[]> faces = [];
    private bool binary, modern;

    public void Read()
    {
        if (!tokens.SkipPast("$MeshFormat"u8))
            throw mesh.Error("this is no Gmsh file: it has no $MeshFormat.");
        double version = tokens.Number();
        (modern, binary) = (version == 4.1, tokens.Number() == 1);
        if (!(modern || version is >= 2 and < 3) || (tokens.Number() != 8 && binary))
            throw mesh.Error($"it has Gmsh format {Numbers.Exact(version)}, or 32-bit sizes. Save it as format 2.2 or 4.1.");
        Section("$Nodes"u8, modern ? ReadModernNodes : ReadOldNodes, "$EndNodes"u8);
        Section("$Elements"u8, modern ? ReadModernElements : ReadOldElements, "$EndElements"u8);
        foreach (int[] face in outerFaces.Count > 0 ? outerFaces.Order().Select(face => new[] { face.Item1, face.Item2, face.Item3 }) : faces)
            mesh.AddFace(face);
    }

    private void Section(ReadOnlySpan<byte> start, Action read, ReadOnlySpan<byte> end)
    {
        bool found = tokens.SkipPast(start);
        if (found)
            read();
        if (!found || !tokens.Next().SequenceEqual(end))
            throw mesh.Error($"it is truncated or damaged: its section {System.Text.Encoding.ASCII.GetString(start)} is missing or does not end where it should.");
    }

    private long Int() => binary ? BitConverter.ToInt32(tokens.Raw(4)) : tokens.Whole(tokens.Next());

    private long Size() => binary && modern ? BitConverter.ToInt64(tokens.Raw(8)) : Int();

    private double Real() => binary ? BitConverter.ToDouble(tokens.Raw(8)) : tokens.Number();

    // Format 2.2 gives its counts as text, even in a binary file.
    private long OldCount()
    {
        long count = tokens.Whole(tokens.Next());
        tokens.SkipLine();
        return count;
    }

    private void ReadOldNodes()
    {
        for (long left = OldCount(); left > 0; left--)
            nodes[Int()] = mesh.AddVertex(new(Real(), Real(), Real()));
    }

    private void ReadModernNodes()
    {
        for (var (blocks, _, _, _) = (Size(), Size(), Size(), Size()); blocks > 0; blocks--)
        {
            var (dimension, _, parametric, count) = (Int(), Int(), Int(), Size());
            List<long> tags = [];
            while (tags.Count < count)
                tags.Add(Size());
            foreach (long tag in tags)
            {
                nodes[tag] = mesh.AddVertex(new(Real(), Real(), Real()));
                for (long extra = parametric * dimension; extra > 0; extra--)
                    Real();
            }
        }
    }

    private void ReadOldElements()
    {
        for (long left = OldCount(); left > 0;)
        {
            var (type, count, tags) = binary ? (Int(), Int(), Int()) : (0, 1, 0);
            for (left -= count; count > 0; count--)
            {
                Int();
                if (!binary)
                    (type, tags) = (Int(), Int());
                for (long tag = 0; tag < tags; tag++)
                    Int();
                ReadElement(type);
            }
        }
    }

    private void ReadModernElements()
    {
        for (var (blocks, _, _, _) = (Size(), Size(), Size(), Size()); blocks > 0; blocks--)
        {
            for (var (_, _, type, count) = (Int(), Int(), Int(), Size()); count > 0; count--)
            {
                Size();
                ReadElement(type);
            }
        }
    }

    private void ReadElement(long type)
    {
        int[] n = new int[type > 0 && type < NodeCounts.Length ? NodeCounts[type] : throw tokens.Error(Invariant($"elements of type {type} are not read. Mesh with order 1 or 2."))];
        for (int i = 0; i < n.Length; i++)
            n[i] = Size() is var tag && nodes.TryGetValue(tag, out int index) ? index : throw tokens.Error(Invariant($"there is no node {tag}. The file may be truncated."));
        switch (type)
        {
            case Triangle or Quadrangle:
                faces.Add(n);
                break;
            case CurvedTriangle:
                faces.AddRange([[n[0], n[3], n[5]], [n[3], n[1], n[4]], [n[5], n[4], n[2]], [n[3], n[4], n[5]]]);
                break;

            // Curved quadrangles, by their corners.
            case 10 or 16:
                faces.Add(n[..4]);
                break;
            case Tetrahedron or CurvedTetrahedron:
                Array.Sort(n, 0, 4);
                outerFaces.SymmetricExceptWith([(n[0], n[1], n[2]), (n[0], n[1], n[3]), (n[0], n[2], n[3]), (n[1], n[2], n[3])]);
                break;
        }

        mesh.RequireRoomFor(faces.Count);
    }
}
