namespace Tridem.Testing;

/// <summary>Hears progress at once, on the reporting thread, which <see cref="Progress{T}"/> does not.</summary>
public sealed class Listener<T>(Action<T> hear) : IProgress<T>
{
    public void Report(T value) => hear(value);
}
