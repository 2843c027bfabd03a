using ICSharpCode.SharpZipLib;
using ICSharpCode.SharpZipLib.BZip2;

namespace GisEvac.Osm.Reading.Forms;

/// <summary>Parallel packers write many bzip2 streams in a row, and the library stops silently after the first.</summary>
internal sealed class Bzip2Streams(FileStream stored) : ForwardStream
{
    private BZip2InputStream? current;

    public override int Read(byte[] buffer, int offset, int count)
    {
        try
        {
            while (count > 0 && (current is not null || stored.Position < stored.Length))
            {
                current ??= new BZip2InputStream(stored) { IsStreamOwner = false };
                if (current.Read(buffer, offset, count) is > 0 and var read)
                {
                    return read;
                }

                current = null;
            }

            return 0;
        }
        catch (Exception error) when (error is SharpZipBaseException or EndOfStreamException or IndexOutOfRangeException
            or NullReferenceException or ArgumentException or OverflowException)
        {
            // The library meets much damage by running off its arrays.
            throw new InvalidDataException(error.Message, error);
        }
    }
}
