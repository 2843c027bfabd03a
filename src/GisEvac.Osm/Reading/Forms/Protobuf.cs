namespace GisEvac.Osm.Reading.Forms;

/// <summary>Reads a protocol buffer in place. Damage throws <see cref="FormatException"/>.</summary>
internal ref struct Protobuf(ReadOnlySpan<byte> bytes)
{
    private readonly ReadOnlySpan<byte> bytes = bytes;
    private int at;

    /// <summary>The number of the field that <see cref="NextField"/> came to.</summary>
    public int Field { get; private set; }

    /// <summary>The field's bytes. A lone number reads as a packed list of one, so repeated fields may come in either form.</summary>
    public ReadOnlySpan<byte> Bytes { get; private set; }

    public readonly bool HasMore => at < bytes.Length;

    public readonly long Number => new Protobuf(Bytes).NextNumber();

    public readonly long SignedNumber => new Protobuf(Bytes).NextSigned();

    public static long Signed(long zigzag) => (zigzag >>> 1) ^ -(zigzag & 1);

    public bool NextField()
    {
        if (!HasMore)
        {
            return false;
        }

        var key = NextNumber();
        Field = (int)(key >> 3);
        Bytes = (key & 7) switch
        {
            0 => TakeNumber(),
            1 => Take(8),
            2 => Take(NextNumber()),
            5 => Take(4),
            _ => throw new FormatException(),
        };
        return true;
    }

    public long NextNumber()
    {
        long value = 0;
        for (var shift = 0; shift < 64 && at < bytes.Length; shift += 7)
        {
            var next = bytes[at++];
            value |= (long)(next & 0x7F) << shift;
            if (next < 0x80)
            {
                return value;
            }
        }

        throw new FormatException();
    }

    public long NextSigned() => Signed(NextNumber());

    private ReadOnlySpan<byte> TakeNumber()
    {
        var start = at;
        NextNumber();
        return bytes[start..at];
    }

    private ReadOnlySpan<byte> Take(long length)
    {
        if (length < 0 || length > bytes.Length - at)
        {
            throw new FormatException();
        }

        at += (int)length;
        return bytes[(at - (int)length)..at];
    }
}
