using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;
using Tridem.Validation;

namespace Tridem.Formats.Files;

/// <summary>The whole content of an input, wherever it came from, with the name that messages call it by.</summary>
internal sealed class Source(string name, ReadOnlyMemory<byte> bytes)
{
    private ReadOnlyMemory<byte>? _utf8;

    public string Name => name;

    /// <summary>The content as it came.</summary>
    public ReadOnlyMemory<byte> Bytes => bytes;

    /// <summary>The content as UTF-8 without a byte-order mark. Call <see cref="RequireText"/> before trusting it.</summary>
    public ReadOnlyMemory<byte> Text => _utf8 ??= ToUtf8();

    /// <summary>The content from its first character that is not white space.</summary>
    public ReadOnlySpan<byte> Opening => Text.Span.TrimStart(" \t\r\n"u8);

    /// <summary>Whether the content starts as JSON does, which may be with a comment.</summary>
    public bool OpensAsJson => Opening is [(byte)'{' or (byte)'[', ..] or [(byte)'/', (byte)'/' or (byte)'*', ..];

    /// <summary>Enough of the start to tell a format by, with plain line ends.</summary>
    public string FirstPage => Encoding.UTF8.GetString(Opening[..Math.Min(Opening.Length, 4096)]).ReplaceLineEndings("\n");

    public static Source Open(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return Read(path, stream);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or PathTooLongException
            or ArgumentException)
        {
            throw new InputException(path.Length == 0 ? "''" : path, "there is no such file", "Check the name and the folder.");
        }
        catch (UnauthorizedAccessException)
        {
            throw Directory.Exists(path)
                ? new InputException(path, "this is a folder", "Name a file.")
                : new InputException(path, "the file may not be read", "Check its permissions.");
        }
    }

    /// <summary>The first block shows how large the file may be, so one that is too large is refused unread.</summary>
    public static Source Read(string name, Stream stream)
    {
        var length = stream.CanSeek ? stream.Length : 0;
        var buffer = new byte[1 << 16];
        var count = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        var most = new Source(name, buffer.AsMemory(0, count)).OpensAsJson ? InputLimits.JsonBytes : InputLimits.FileBytes;
        var content = new MemoryStream(length <= most ? (int)length : 0);
        for (; count > 0; count = stream.Read(buffer))
        {
            if (Math.Max(length, content.Length + count) > most)
            {
                throw new InputException(name, $"the file is larger than {InputLimits.Size(most)}",
                    "Check that it is the right file, and that it holds one day.");
            }

            content.Write(buffer, 0, count);
        }

        return new(name, content.GetBuffer().AsMemory(0, (int)content.Length));
    }

    /// <summary>For a library that reads streams, without a copy where that can be.</summary>
    public static MemoryStream Stream(ReadOnlyMemory<byte> content) => MemoryMarshal.TryGetArray(content, out var part)
        ? new(part.Array!, part.Offset, part.Count, writable: false)
        : new(content.ToArray(), writable: false);

    /// <summary>The first of the formats that recognises this content.</summary>
    /// <param name="formats">In the order in which to ask them.</param>
    /// <param name="expected">What the file should hold, such as "a problem".</param>
    public InputFormat<TRead> Recognise<TRead>(InputFormat<TRead>[] formats, string expected)
    {
        var remedy = $"Give {expected} in {string.Join(" or ", formats.Select(format => format.Name))}.";
        return Opening.IsEmpty
            ? throw new InputException(name, "the file is empty", remedy)
            : Array.Find(formats, format => format.Recognises(this))
                ?? throw new InputException(name, $"this is not {expected} in any known format: it starts {FirstLine()}", remedy);
    }

    /// <summary>Refuses a legacy code page, which nothing in the file names, rather than guess at its letters.</summary>
    public void RequireText()
    {
        if (!Utf8.IsValid(Text.Span))
        {
            var valid = 0;
            while (Rune.DecodeFromUtf8(Text.Span[valid..], out _, out var length) == OperationStatus.Done)
            {
                valid += length;
            }

            throw new InputException(Place(LineAt(valid)), $"byte 0x{Text.Span[valid]:X2} is not UTF-8 text",
                "Save the file as UTF-8.");
        }
    }

    /// <summary>The line, counted from 1, that holds a byte of <see cref="Text"/>.</summary>
    public int LineAt(int offset) => Text.Span[..offset].Count(Text.Span.Contains((byte)'\n') ? (byte)'\n' : (byte)'\r') + 1;

    public string Place(int line) => $"{name}, line {line}";

    private string FirstLine() =>
        FaultList.Quote(Encoding.UTF8.GetString(Opening[..Math.Min(Opening.Length, 400)]).Split('\r', '\n')[0]);

    private ReadOnlyMemory<byte> ToUtf8()
    {
        // Without a mark, UTF-16 shows by the zero byte beside the first letter.
        var encoding = bytes.Span switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        var text = encoding is null ? bytes : Encoding.UTF8.GetBytes(encoding.GetString(bytes.Span));
        while (text.Span.StartsWith(Encoding.UTF8.Preamble))
        {
            text = text[Encoding.UTF8.Preamble.Length..];
        }

        return text;
    }
}

/// <summary>A form that input comes in.</summary>
/// <param name="Name">As in "give a problem in ...".</param>
/// <param name="Recognises">Whether the content is meant to be in this form, well made or not.</param>
/// <param name="Read">The reader.</param>
internal sealed record InputFormat<TRead>(string Name, Func<Source, bool> Recognises, TRead Read);
