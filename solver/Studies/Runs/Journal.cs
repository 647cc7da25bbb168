using System.Buffers.Binary;
using System.Numerics;

namespace SurfaceModes.Studies;

/// <summary>
/// A file of particle results that only grows. A record is its length, its CRC-32C and its bytes, so
/// whatever a kill or a full disk leaves at the end is recognised, dropped and computed again.
/// </summary>
internal static class Journal
{
    private const int HeaderLength = 8, MaxRecordLength = 1 << 26;

    public static byte[] Encode(ParticleResult result)
    {
        using var stream = new MemoryStream { Position = HeaderLength };
        using (var writer = new BinaryWriter(stream))
            result.Write(writer);
        byte[] record = stream.ToArray();
        BinaryPrimitives.WriteInt32LittleEndian(record, record.Length - HeaderLength);
        BinaryPrimitives.WriteUInt32LittleEndian(record.AsSpan(4), Checksum(record.AsSpan(HeaderLength)));
        return record;
    }

    /// <summary>The shard's results from the start, up to the first that is damaged or out of place, each with where it ends.</summary>
    public static IEnumerable<(ParticleResult Result, long End)> Read(Stream stream, Shard shard)
    {
        stream.Position = 0;
        byte[] header = new byte[HeaderLength];
        for (int position = 0; stream.ReadAtLeast(header, HeaderLength, throwOnEndOfStream: false) == HeaderLength; position++)
        {
            int length = BinaryPrimitives.ReadInt32LittleEndian(header);
            if (length is <= 0 or > MaxRecordLength)
                yield break;
            byte[] bytes = new byte[length];
            if (stream.ReadAtLeast(bytes, length, throwOnEndOfStream: false) < length || Checksum(bytes) != BinaryPrimitives.ReadUInt32LittleEndian(header.AsSpan(4)))
                yield break;
            using var reader = new BinaryReader(new MemoryStream(bytes));
            var result = ParticleResult.Read(reader);
            if (result.Index != shard.ParticleAt(position))
                yield break;
            yield return (result, stream.Position);
        }
    }

    private static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
            crc = BitOperations.Crc32C(crc, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        foreach (byte rest in bytes)
            crc = BitOperations.Crc32C(crc, rest);
        return ~crc;
    }
}
