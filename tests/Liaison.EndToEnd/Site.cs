using System.Net;
using System.Net.Sockets;

namespace Liaison.EndToEnd;

/// <summary>A folder on a plain web server, on this machine alone.</summary>
internal sealed class Site : IDisposable
{
    private readonly HttpListener listener = new();
    private readonly string folder;

    public Site(string folder)
    {
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            (this.folder, Address) = (folder, $"http://127.0.0.1:{((IPEndPoint)probe.LocalEndpoint).Port}/");
        }

        listener.Prefixes.Add(Address);
        listener.Start();
        _ = Task.Run(Serve);
    }

    public string Address { get; }

    public void Dispose() => listener.Close();

    private async Task Serve()
    {
        while (listener.IsListening)
        {
            var call = await listener.GetContextAsync();
            _ = Task.Run(() => Answer(call));
        }
    }

    private void Answer(HttpListenerContext call)
    {
        var path = Path.Combine(folder, call.Request.Url!.LocalPath.TrimStart('/'));
        call.Response.StatusCode = File.Exists(path) ? 200 : 404;
        call.Response.ContentType = Path.GetExtension(path) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            _ => "text/javascript",
        };
        call.Response.Close(File.Exists(path) ? File.ReadAllBytes(path) : [], willBlock: true);
    }
}
