using System.Text;
using System.Text.Unicode;

namespace Bmmfa.Files;

/// <summary>Text in the encodings that editors and spreadsheets write.</summary>
internal static class TextFile
{
    public static string Decode(byte[] bytes)
    {
        using var reader = Open(bytes);
        return reader.ReadToEnd();
    }

    /// <summary>
    /// The first line that would be garbled if read as Windows-1252, or null. Western text never has four accented letters in a row,
    /// nor the bytes that begin most Japanese characters, nor the pairs by which UTF-8 writes accents.
    /// </summary>
    public static int? GarbledLine(byte[] bytes)
    {
        using var reader = Open(bytes);
        reader.Peek();
        if (!reader.CurrentEncoding.IsSingleByte) return null;
        for (int k = 0, run = 0; k < bytes.Length; k++)
        {
            run = bytes[k] > 0xA0 || bytes[k] is >= 0x80 and < 0x91 ? run + 1 : 0;
            bool isJapanese = bytes[k] is 0x81 or 0x83 or 0x8D or 0x8F or 0x90;
            bool isUtf8Accent = k > 0 && bytes[k - 1] is 0xC2 or 0xC3 && bytes[k] is >= 0xA0 and <= 0xBF;
            if (run >= 4 || isJapanese || isUtf8Accent) return bytes.AsSpan(0, k).Count((byte)'\n') + 1;
        }
        return null;
    }

    /// <summary>A byte order mark decides. Failing that, zero bytes mean UTF-16, and what is not UTF-8 is Windows-1252.</summary>
    public static StreamReader Open(byte[] bytes)
    {
        int sample = Math.Min(bytes.Length, 4096), evenZeros = 0, oddZeros = 0;
        for (int k = 0; k + 1 < sample; k += 2)
        {
            if (bytes[k] == 0) evenZeros++;
            if (bytes[k + 1] == 0) oddZeros++;
        }
        var utf16 = oddZeros >= evenZeros ? Encoding.Unicode : Encoding.BigEndianUnicode;
        var encoding = Math.Max(evenZeros, oddZeros) * 32 > sample ? utf16
            : Utf8.IsValid(bytes) ? Encoding.UTF8
            : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        return new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true);
    }
}
