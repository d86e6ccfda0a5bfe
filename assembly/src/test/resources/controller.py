"""A turbine controller played by pymodbus: controller.py tcp PORT, or controller.py rtu DEVICE."""

import asyncio
import struct
import sys

from pymodbus.datastore import ModbusServerContext, ModbusSlaveContext, ModbusSparseDataBlock
from pymodbus.server import StartAsyncSerialServer, StartAsyncTcpServer
from pymodbus.transaction import ModbusRtuFramer


def registers(value: float, order: str) -> list[int]:
    """A float's two registers, with its bytes A to D in that order."""
    plain = struct.pack(">f", value)
    return list(struct.unpack(">2H", bytes(plain["ABCD".index(letter)] for letter in order)))


def device(holding: list[int], inputs: list[int]) -> ModbusSlaveContext:
    """Both kinds of register start at address 100."""
    return ModbusSlaveContext(
        hr=ModbusSparseDataBlock({100: holding}),
        ir=ModbusSparseDataBlock({100: inputs}),
        zero_mode=True,
    )


async def serve(transport: str, place: str) -> None:
    units = {
        1: device(
            registers(123.456, "ABCD") + registers(123.456, "CDAB"),
            registers(123.456, "BADC") + registers(123.456, "DCBA"),
        ),
        7: device([2500], [0x10000 - 55]),
    }
    context = ModbusServerContext(slaves=units, single=False)
    if transport == "tcp":
        await StartAsyncTcpServer(
            context=context, address=("127.0.0.1", int(place)), allow_reuse_address=True
        )
    else:
        await StartAsyncSerialServer(
            context=context, framer=ModbusRtuFramer, port=place, baudrate=19200
        )


asyncio.run(serve(sys.argv[1], sys.argv[2]))
