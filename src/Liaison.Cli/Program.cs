using System.Globalization;
using System.Text;
using Liaison.Cli;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (args is ["ask" or "check" or "sweep", ..])
{
    WarmUp.Start();
}

return Tool.Run(args, Console.Out, Console.Error);
