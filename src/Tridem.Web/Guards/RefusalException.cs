namespace Tridem.Web.Guards;

/// <summary>A request that is not served, with the HTTP status and a sentence on what to do.</summary>
internal sealed class RefusalException(int status, string detail) : Exception(detail)
{
    public int Status => status;
}
