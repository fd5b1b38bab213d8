using Liaison.Tests.Contract;

namespace Liaison.Tests.Gears;

public class GearContractTests
{
    public static TheoryData<int, string> Cases => ContractCases.Of("gears");

    [Theory]
    [MemberData(nameof(Cases))]
    public void TheCommandMeetsTheContract(int number, string description) => ContractCases.Check(number, description);
}
